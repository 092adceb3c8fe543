package org.cobrapp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.internal.analysis.StopRule;
import org.cobrapp.internal.search.Engine;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Rounding;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * One run of an algorithm on a task. Either hand it the function, with {@link #minimize}, or keep
 * the loop: {@link #ask} for a point and {@link #tell(Trial, Outcome) tell} its outcome.
 *
 * <p>The next point depends only on the seed, the options, the evaluations told, in order, and the
 * trials that are pending. So a new optimizer that is {@linkplain #tell(double[], Outcome) told} an
 * earlier run's evaluations goes on as that run would have. No point is proposed twice, unless
 * {@linkplain Builder#replicates replicates} are allowed.
 *
 * <p>Call an optimizer from one thread at a time. Its trials may be evaluated anywhere.
 */
public final class Optimizer {
  /** Evaluations without any value after which the black box is taken for broken. */
  private static final int HOPELESS = 20;

  private final Task task;
  private final int budget;
  private final List<Evaluation> known;
  private final Engine engine;
  private final StopRule stop;
  private final List<Evaluation> evaluations = new ArrayList<>();
  private final List<Trial> pending = new ArrayList<>();

  private boolean anyValue;

  private Optimizer(Task task, List<Evaluation> known, int budget, StopRule stop, Engine engine) {
    this.stop = stop;
    this.task = task;
    this.budget = budget;
    this.engine = engine;
    this.known = known;
  }

  /** Returns a builder with the defaults that its methods state. */
  public static Builder builder(Task task) {
    return new Builder(task);
  }

  /**
   * Evaluates points one after another until the run is done. An exception from the black box is a
   * failed evaluation. If the thread is interrupted, returns the run so far and leaves the flag
   * set.
   */
  public Result minimize(BlackBox blackBox) {
    while (canAsk() && !Thread.currentThread().isInterrupted()) {
      double[] point = nextPoint();
      Outcome outcome;
      try {
        outcome = blackBox.evaluate(point.clone());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (Exception e) {
        outcome = Outcome.failed(e.toString());
      }
      tell(point, outcome);
    }
    return result();
  }

  /** Returns whether the run has ended; {@link Result#status()} says why. */
  public boolean isDone() {
    return status() != Status.UNFINISHED;
  }

  /** Returns whether the run goes on and pending trials leave room in the budget for another. */
  public boolean canAsk() {
    return !isDone() && evaluations.size() + pending.size() < budget && engine.hasRoom();
  }

  /**
   * Returns the next point to evaluate. It is pending until told, and several may be pending.
   *
   * @throws IllegalStateException unless {@link #canAsk()}
   */
  public Trial ask() {
    if (!canAsk()) {
      throw new IllegalStateException(
          "There is no point to ask for: the run is %s, with %s evaluations made and %s pending of a budget of %s"
              .formatted(status(), evaluations.size(), pending.size(), budget));
    }
    return reserve(nextPoint());
  }

  /**
   * Makes a point pending that an earlier optimizer handed out, or that the caller chose.
   *
   * @throws InvalidInputException if the task has an objection to the point
   */
  public Trial reserve(double[] point) {
    task.objection(point)
        .ifPresent(
            objection -> {
              throw new InvalidInputException("The point " + objection);
            });
    Trial trial = new Trial(evaluations.size() + pending.size() + 1, point.clone());
    engine.reserve(point);
    pending.add(trial);
    return trial;
  }

  /**
   * Records a pending trial's outcome. Trials may be told in any order.
   *
   * @throws InvalidInputException if the trial is not pending here, or the outcome has the wrong
   *     number of values; nothing changes then
   */
  public Evaluation tell(Trial trial, Outcome outcome) {
    if (!pending.contains(trial)) {
      throw new InvalidInputException(
          "Not pending: " + trial + " was told already, or is another optimizer's");
    }
    return tell(trial.point(), outcome);
  }

  /**
   * Records the outcome at any point that the task allows, asked for or not. It counts against the
   * budget, and is kept even if the run is done. A trial pending at that point is settled by it.
   *
   * @throws InvalidInputException if the point or the outcome does not fit the task
   */
  public Evaluation tell(double[] point, Outcome outcome) {
    Evaluation evaluation = Evaluation.of(task, point, Objects.requireNonNull(outcome, "outcome"));
    pending.removeIf(trial -> Arrays.equals(trial.point(), point));
    evaluations.add(evaluation);
    engine.record(evaluation);
    stop.record(evaluation);
    anyValue |= outcome.reported().length > 0;
    return evaluation;
  }

  /** Returns the run so far. */
  public Result result() {
    return new Result(task, known, evaluations, status());
  }

  private double[] nextPoint() {
    return engine.next(pending.stream().map(Trial::point).toList());
  }

  private Status status() {
    if (evaluations.size() >= HOPELESS && !anyValue) {
      return Status.ALWAYS_FAILING;
    }
    if (evaluations.size() >= budget) {
      return Status.BUDGET_SPENT;
    }
    if (stop.isMet()) {
      return Status.CONVERGED;
    }
    return pending.isEmpty() && !engine.hasRoom() ? Status.NO_POINT_LEFT : Status.UNFINISHED;
  }

  /** Collects a run's options. A bad one throws an {@link InvalidInputException} that names it. */
  public static final class Builder {
    private final Task task;
    private Algorithm algorithm = Algorithm.TR_COBRA_PLUS_PLUS;
    private int budget = 200;
    private long seed = 1;
    private boolean replicates;
    private Rounding rounding = (point, isNew) -> point;
    private double stopWithin;
    private List<Evaluation> known = List.of();
    private @Nullable InitialDesign design;
    private @Nullable Pool pool;
    private @Nullable ModelSelector selector;

    private Builder(Task task) {
      this.task = Objects.requireNonNull(task, "task");
    }

    /** Sets the algorithm; TR-COBRA++ by default. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
      return this;
    }

    /** Sets the number of evaluations, the start and the design included; 200 by default. */
    public Builder budget(int budget) {
      if (budget < 1) {
        throw new InvalidInputException("The budget is " + budget + "; it must be at least 1");
      }
      this.budget = budget;
      return this;
    }

    /**
     * Ends the run as {@link Status#CONVERGED} when no more than this share of the objective is
     * left to gain, and a look for other basins has found nothing: 0.001 stands for 0.1%. With 0,
     * the default, the run spends its budget. It needs a task with one objective.
     *
     * @since 0.2
     */
    public Builder stopWithin(double share) {
      if (!(share >= 0 && share < 1)) {
        throw new InvalidInputException(
            "The share to stop within is %s; it must be from 0 to under 1, such as 0.001 for 0.1%%"
                .formatted(share));
      }
      stopWithin = share;
      return this;
    }

    /** Sets the seed of all the run's random numbers; 1 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Sets evaluations that were made before. They cost no budget, are never repeated, stand in for
     * the initial design, and may be the run's best. Those that the task does not {@linkplain
     * Evaluation#isAllowed() allow} only inform the models.
     */
    public Builder warmStart(List<Evaluation> evaluations) {
      known =
          evaluations.stream().map(e -> Evaluation.earlier(task, e.point(), e.outcome())).toList();
      return this;
    }

    /**
     * Sets whether a point may be proposed again; not by default. Allow it where the black box
     * gives another result each time, and repeating a point is the surest measure of its noise.
     * Replicates that the caller tells are used either way.
     *
     * @since 0.2
     */
    public Builder replicates(boolean allowed) {
      replicates = allowed;
      return this;
    }

    /**
     * Sets how each proposed point is rounded, so that the models learn the point that is really
     * evaluated; not at all by default.
     *
     * @since 0.2
     */
    public Builder rounding(Rounding rounding) {
      this.rounding = Objects.requireNonNull(rounding, "rounding");
      return this;
    }

    /** Replaces the algorithm's initial design. The task's start is still evaluated first. */
    public Builder initialDesign(InitialDesign design) {
      this.design = Objects.requireNonNull(design, "design");
      return this;
    }

    /**
     * Replaces the algorithm's pool. Unless a selector is set too, COBRA++ then takes the model
     * with the lowest error, since its policy knows only its own pool.
     */
    public Builder kernels(List<Kernel> kernels) {
      return pool(Pool.of(kernels));
    }

    /**
     * Replaces the algorithm's pool by one that may hold any surrogates. With those, the default
     * selector of every algorithm takes the model with the lowest error.
     *
     * @since 0.2
     */
    public Builder pool(Pool pool) {
      this.pool = Objects.requireNonNull(pool, "pool");
      return this;
    }

    /** Replaces the algorithm's selector. A {@link Policy} must fit the algorithm and its pool. */
    public Builder selector(ModelSelector selector) {
      this.selector = Objects.requireNonNull(selector, "selector");
      return this;
    }

    /** Returns a new run. */
    public Optimizer build() {
      int objectives = task.objectives().size();
      algorithm.requireTakes(objectives);
      if (objectives > 1 && (pool != null || selector != null)) {
        throw new InvalidInputException(
            ("Kernels, selectors and policies are for one objective, but the task has %s;"
                    + " leave them out, since the models then shape their own kernels")
                .formatted(objectives));
      }
      Pool models = pool != null ? pool : algorithm.pool();
      ModelSelector chooser = selector != null ? selector : algorithm.selector(models, task);
      if (chooser instanceof Policy policy) {
        policy.requireFits(algorithm.id(), models);
      }
      InitialDesign own = design;
      Algorithm chosen = algorithm;
      StopRule stop = new StopRule(task, stopWithin, known);
      return new Optimizer(
          task,
          known,
          budget,
          stop,
          new Engine(
              task,
              known,
              budget,
              seed,
              replicates,
              rounding,
              space -> own != null ? own : chosen.design(space, task),
              history -> chosen.search(history, models, chooser, stop)));
    }
  }
}
