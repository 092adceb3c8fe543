package org.cobrapp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.internal.analysis.StopRule;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.noise.NoiseProfile;
import org.cobrapp.internal.scale.RescaledSearch;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.search.cobra.Adjustment;
import org.cobrapp.internal.search.cobra.Cobra;
import org.cobrapp.internal.search.front.FrontSearch;
import org.cobrapp.internal.search.trust.AxisDesign;
import org.cobrapp.internal.search.trust.TrustRegion;
import org.cobrapp.internal.search.trust.local.KernelChoice;
import org.cobrapp.internal.search.trust.noisy.FinalDesigns;
import org.cobrapp.internal.search.trust.noisy.NoiseProbe;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;

/** The algorithms: configurations of one engine. */
public enum Algorithm {
  /** Cubic surrogates, a cycle of distances and a margin (Regis, 2014). */
  COBRA("cobra", "COBRA"),

  /** COBRA that adjusts itself to the problem (Bagheri, Konen, Emmerich and Bäck, 2017). */
  SACOBRA("sacobra", "SACOBRA"),

  /**
   * SACOBRA that takes, for each function, the best of five models (Bagheri, Konen and Bäck, 2016).
   */
  A_SACOBRA("a-sacobra", "A-SACOBRA"),

  /** SACOBRA in which a Q-network picks one of eleven models (Yu, Huang, Guo, Gong and Ma). */
  COBRA_PLUS_PLUS("cobra++", "COBRA++"),

  /**
   * COBRA++'s parts in a trust region, with global steps between the local searches. The default.
   */
  TR_COBRA_PLUS_PLUS("tr-cobra++", "TR-COBRA++");

  private final String id;
  private final String label;

  Algorithm(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /**
   * Returns the algorithm with this id, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static Algorithm ofId(String id) {
    for (Algorithm algorithm : values()) {
      if (algorithm.id.equalsIgnoreCase(id)) {
        return algorithm;
      }
    }
    throw new InvalidInputException(
        "Unknown algorithm '%s'; choose from %s"
            .formatted(
                id, Arrays.stream(values()).map(Algorithm::id).collect(Collectors.joining(", "))));
  }

  /** Returns the name in files and on the command line, such as {@code cobra++}. */
  public String id() {
    return id;
  }

  /** Returns the name for readers, such as {@code COBRA++}. */
  public String label() {
    return label;
  }

  /**
   * Returns the name in plain letters, such as {@code COBRAPP}, which jMetal and MOEA Framework
   * use.
   */
  public String tag() {
    return label.replace("-", "").replace('+', 'P');
  }

  /**
   * Returns the kernels of the algorithm's own pool, in the order in which selectors number them.
   */
  public List<Kernel> kernels() {
    List<Kernel> kernels = new ArrayList<>(List.of(Kernel.cubic()));
    if (this == A_SACOBRA) {
      DoubleStream.of(0.01, 0.1, 1, 10).mapToObj(Kernel::multiquadric).forEach(kernels::add);
    } else if (this == COBRA_PLUS_PLUS) {
      double[] widths = {0.01, 0.2, 0.5, 1, 5};
      DoubleStream.of(widths).mapToObj(Kernel::multiquadric).forEach(kernels::add);
      DoubleStream.of(widths).mapToObj(Kernel::gaussian).forEach(kernels::add);
    } else if (this == TR_COBRA_PLUS_PLUS) {
      kernels.add(Kernel.multiquadric(10));
    }
    return List.copyOf(kernels);
  }

  /**
   * Returns the algorithm's own pool, which has its {@link #kernels()} alone.
   *
   * @since 0.2
   */
  public Pool pool() {
    return Pool.of(kernels());
  }

  /**
   * Returns the number of models among which a selector chooses, for a pool.
   *
   * @since 0.2
   */
  public int poolSize(Pool pool) {
    return this == TR_COBRA_PLUS_PLUS ? KernelChoice.poolSize(pool) : pool.names().size();
  }

  /**
   * Returns the algorithm's revision, from 1. It rises whenever the same task, seed and options may
   * give other points than before, so runs of two revisions should not be pooled.
   *
   * @since 0.2
   */
  public int revision() {
    return 2;
  }

  /** Returns whether a {@link Policy} can be trained for this algorithm. */
  public boolean takesPolicy() {
    return this == COBRA_PLUS_PLUS || this == TR_COBRA_PLUS_PLUS;
  }

  /**
   * Returns whether this algorithm takes a task with more than one objective.
   *
   * @since 0.2
   */
  public boolean takesSeveralObjectives() {
    return this == TR_COBRA_PLUS_PLUS;
  }

  /**
   * Checks that this algorithm takes so many objectives.
   *
   * @throws InvalidInputException if not; it names the algorithm that does
   * @since 0.2
   */
  public void requireTakes(int objectives) {
    if (objectives > 1 && !takesSeveralObjectives()) {
      throw new InvalidInputException(
          "%s takes one objective, but the problem has %s; use %s (%s), which takes several"
              .formatted(label, objectives, TR_COBRA_PLUS_PLUS.label, TR_COBRA_PLUS_PLUS.id));
    }
  }

  /** A shipped policy knows only its own pool, and only kernels have likelihoods. */
  ModelSelector selector(Pool pool, Task task) {
    if (this == TR_COBRA_PLUS_PLUS && pool.surrogates().isEmpty()) {
      return ModelSelector.likeliest();
    }
    return this == COBRA_PLUS_PLUS && pool.equals(pool())
        ? Policy.shipped(id, task.variables().size())
        : ModelSelector.lowestError();
  }

  InitialDesign design(SearchSpace space, Task task) {
    if (this == TR_COBRA_PLUS_PLUS && task.objectives().size() == 1) {
      return new AxisDesign(space, task);
    }
    // A front's models span the whole box, and see more of it from a hypercube than along the axes.
    int size = this == TR_COBRA_PLUS_PLUS ? space.dimension() + 2 : 2 * space.dimension() + 1;
    int starts = task.start().isPresent() ? 1 : 0;
    return (dimension, random) ->
        InitialDesign.latinHypercube(size - starts).points(dimension, random);
  }

  Search search(History history, Pool pool, ModelSelector selector, StopRule stop) {
    if (history.objectives() > 1) {
      return new FrontSearch(history);
    }
    if (this == TR_COBRA_PLUS_PLUS) {
      return new FinalDesigns(
          history,
          stop,
          new RescaledSearch(
              history,
              (scaled, scales) -> {
                NoiseProfile noise = new NoiseProfile(scaled, scales);
                return new NoiseProbe(
                    scaled,
                    noise,
                    new TrustRegion(scaled, noise, pool, selector, () -> stop.isClose(history)));
              }));
    }
    return new Cobra(
        history, pool, selector, this == COBRA ? Set.of() : Set.of(Adjustment.values()));
  }
}
