package org.cobrapp.internal.search.trust;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.selection.Scoreboard;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * TR-COBRA++. The <em>leader</em> is the local search that holds the best point. A survey of the
 * whole history seeds a <em>challenger</em>, which either takes the lead or is abandoned. Surveys
 * are made once the leader has converged, and on a rough objective also before it polishes a basin.
 */
public final class TrustRegion implements Search {
  /** A leader with a smaller radius has settled on a basin. */
  private static final double SETTLED = 0.1;

  /**
   * Fruitless surveys after which an unconverged leader goes on: more find better basins, later.
   */
  private static final int PATIENCE = 2;

  /**
   * Evaluations for each variable that are kept, at the budget's end, for the leader to converge.
   */
  private static final int RESERVE = 3;

  /** The steps that a challenger gets while the leader waits. */
  private static final int PROBATION = 10;

  /** A challenger that comes this near to an earlier search's end would only repeat it. */
  private static final double SAME_BASIN = 0.03;

  /** Models that led to no new basin rest until the history has grown by this factor. */
  private static final double REST = 1.1;

  private final History history;
  private final Models models;
  private final Roughness roughness = new Roughness();

  /** Where the searches ended, but for the leader. */
  private final List<double[]> basins = new ArrayList<>();

  /** For each guide, the size of the history until which it rests. */
  private final Map<Survey.Guide, Double> resting = new EnumMap<>(Survey.Guide.class);

  private LocalSearch leader;
  private @Nullable LocalSearch challenger;
  private @Nullable Survey survey;
  private int fruitless;

  /** Starts from the best of the history, which holds the design. */
  public TrustRegion(History history, List<Kernel> kernels, ModelSelector selector) {
    this.history = history;
    models =
        new Models(
            kernels, new Scoreboard(selector, poolSize(kernels), Scoreboard.Features.COMPARATIVE));
    leader = firstSearch();
  }

  /**
   * Returns the number of models: each kernel with a linear tail, and then each with squares too.
   */
  public static int poolSize(List<Kernel> kernels) {
    return 2 * kernels.size();
  }

  @Override
  public Step plan(RandomGenerator random) {
    if (!history.accepts(leader.centre())) { // later samples have shown its value to be a penalty
      leader = firstSearch();
    }
    return challenge(random).or(() -> lead(random)).orElseGet(() -> explore(random));
  }

  private Optional<Step> challenge(RandomGenerator random) {
    if (survey != null && survey.isOver()) {
      challenger = survey.challenger(leader).orElse(null);
      survey = null;
    }
    // Between challenges, the best point may be one that a survey or the caller has left behind.
    LocalSearch rival = challenger;
    challenger = null;
    if (survey == null && takesLead(rival != null ? rival : leader.offshoot(history.best()))) {
      return Optional.empty();
    }
    if (rival == null || !history.accepts(rival.centre())) {
      return Optional.empty();
    }
    Optional<LocalStep> step = rival.plan(random).filter(planned -> isPromising(rival, planned));
    if (step.isPresent()) {
      challenger = rival;
    } else {
      basins.add(rival.centre().x());
    }
    return step.map(Step.class::cast);
  }

  private boolean takesLead(LocalSearch rival) {
    if (!history.accepts(rival.centre()) || !rival.hasBeaten(leader)) {
      return false;
    }
    basins.add(leader.centre().x());
    leader = rival;
    fruitless = 0;
    return true;
  }

  private boolean isPromising(LocalSearch rival, LocalStep step) {
    if (rival.steps() >= PROBATION && !leader.isConverged()) {
      return false;
    }
    double[] destination = step.destination();
    boolean retracing =
        knownBasins().stream()
            .anyMatch(
                basin ->
                    Vectors.distance(destination, basin) < SAME_BASIN
                        && history.space().shareIntegers(destination, basin));
    return !leader.best().isFeasible()
        || rival.canReach(leader.centre().objective(), step, retracing);
  }

  private Optional<Step> lead(RandomGenerator random) {
    boolean lookAround =
        leader.radius() < SETTLED
            && fruitless < PATIENCE
            && history.size() + RESERVE * history.dimension() < history.budget()
            && (roughness.isRough() || leader.holdsIntegers());
    return survey != null || lookAround
        ? Optional.empty()
        : leader.plan(random).map(Step.class::cast);
  }

  private Step explore(RandomGenerator random) {
    if (survey == null) {
      Survey.Guide guide = Survey.Guide.inTurn(fruitless++, !history.space().integers().isEmpty());
      if (history.size() < resting.getOrDefault(guide, 0.0)) {
        return plan(random);
      }
      survey = new Survey(history, guide, leader.centre(), knownBasins());
    }
    Optional<Step> step = survey.plan(random);
    if (step.isEmpty()) {
      if (survey.guide() != Survey.Guide.HOP) {
        resting.put(survey.guide(), REST * history.size());
      }
      survey = null;
    }
    return step.orElseGet(() -> plan(random));
  }

  private List<double[]> knownBasins() {
    return Stream.concat(basins.stream(), Stream.of(leader.centre().x())).toList();
  }

  private LocalSearch firstSearch() {
    return new LocalSearch(
        history, models, roughness, history.usable().stream().filter(history::accepts).toList());
  }
}
