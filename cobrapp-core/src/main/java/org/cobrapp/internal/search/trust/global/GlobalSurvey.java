package org.cobrapp.internal.search.trust.global;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.Coordinates;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.IntegerRounding;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.search.trust.local.LocalSearch;
import org.cobrapp.internal.space.SearchSpace;
import org.jspecify.annotations.Nullable;

/**
 * A few global steps, on models of the whole history, that find the start of a new local search.
 */
public final class GlobalSurvey {
  /** What a survey follows. */
  public enum Guide {
    /** The objective with its ripples smoothed away. */
    TREND,
    /** The likeliest global model of the objective. */
    MODEL,
    /** No model: the place that is farthest from all samples. */
    VOID;

    public static Guide inTurn(int turn) {
      return values()[turn % values().length];
    }
  }

  /** Each step corrects the constraints' models near the goal, at the cost of an evaluation. */
  private static final int STEPS = 4;

  /** A shorter step has arrived. */
  private static final double ARRIVED = 0.02;

  /** A goal this near to a sample needs no evaluation. */
  private static final double SAME = 1e-6;

  /** The models' minima nearer than this to a known basin are not new. */
  private static final double KNOWN = 0.1;

  /**
   * Searches of the models for a new minimum: one from the leader, the others from random points.
   */
  private static final int STARTS = 4;

  private final History history;
  private final Guide guide;
  private final List<double[]> basins;

  /** Whether it follows the trend of a rough objective. */
  private final boolean rippled;

  private @Nullable SmoothFunction objective;
  private Sample position;
  private int steps;

  /** The samples still to scatter: one for each variable, but at most a third of what is left. */
  private int scatters;

  /** The goal stays until it is evaluated, since other workers' samples may come first. */
  private Optional<double[]> awaited = Optional.empty();

  private boolean over;

  /**
   * Starts a survey from the leader's centre.
   *
   * @param rough whether the objective has ripples
   */
  public GlobalSurvey(
      History history, Guide guide, Sample leader, List<double[]> basins, boolean rough) {
    this.history = history;
    this.guide = guide;
    this.basins = basins;
    position = leader;
    rippled = guide == Guide.TREND && rough;
    int left = history.budget() - history.size();
    scatters = rippled ? Math.min(history.dimension(), left / 3) : 0;
  }

  /**
   * Returns the next step; nothing if the models know of no new basin, or the survey is now over.
   */
  public Optional<Search.Step> plan(RandomGenerator random) {
    if (awaited.isPresent()) {
      return awaited.map(GlobalStep::new);
    }
    if (scatters > 0) {
      return Optional.of(new ScatterStep(history, position.x(), () -> scatters--));
    }
    awaited =
        switch (guide) {
          case TREND, MODEL -> minimum(objective(), random);
          case VOID -> Optional.of(FailureModel.loneliest(history, List.of(), random));
        };
    Optional<Sample> known = awaited.flatMap(this::sampleAt);
    if (known.isPresent()) {
      position = known.get();
      over = true;
      return Optional.empty();
    }
    return awaited.map(GlobalStep::new);
  }

  private Optional<Sample> sampleAt(double[] goal) {
    double[] place = history.space().nearest(goal);
    return history.samples().stream()
        .filter(s -> Vectors.distance(s.x(), place) < SAME)
        .findFirst();
  }

  public Guide guide() {
    return guide;
  }

  public boolean isOver() {
    return over;
  }

  /** Returns a search from where the survey ended, unless the evaluation there was rejected. */
  public Optional<LocalSearch> challenger(LocalSearch leader) {
    return Optional.of(position)
        .filter(history::accepts)
        .map(
            switch (guide) {
              case TREND, MODEL -> leader::offshoot;
              case VOID -> leader::fresh;
            });
  }

  private SmoothFunction objective() {
    if (objective == null) {
      objective =
          rippled
              ? new Trend(history, position.x()).bowl()
              : WholeBoxModels.objective(history, guide == Guide.TREND);
    }
    return objective;
  }

  private Optional<double[]> minimum(SmoothFunction model, RandomGenerator random) {
    SearchSpace space = history.space();
    Subproblem problem =
        new Subproblem(
            model,
            WholeBoxModels.constraints(history, position.x()),
            space.region(),
            StoppingRule.ROUGH);
    return Stream.concat(Stream.of(position.x()), Stream.generate(() -> space.randomPoint(random)))
        .limit(steps == 0 ? STARTS : 1)
        .map(
            start ->
                new IntegerRounding(space, Coordinates.BOX)
                    .round(problem, problem.solve(start), space.integers())
                    .solution())
        .filter(solution -> Vectors.clearance(solution.point(), basins) > KNOWN)
        .min(
            Comparator.comparing((Sqp.Solution solution) -> !solution.feasible())
                .thenComparingDouble(solution -> model.value(solution.point())))
        .map(Sqp.Solution::point);
  }

  private final class GlobalStep implements Search.Step {
    private final double[] goal;

    GlobalStep(double[] goal) {
      this.goal = goal;
    }

    @Override
    public double[] propose(List<double[]> pending, RandomGenerator random) {

      return Vectors.clearance(goal, pending) > ARRIVED
          ? goal
          : FailureModel.loneliest(history, pending, random);
    }

    @Override
    public void learn() {
      Sample sample = history.last();
      steps++;
      if (guide != Guide.VOID && !isEvaluated(sample)) {
        return;
      }
      awaited = Optional.empty();
      over =
          guide == Guide.VOID
              || steps >= STEPS
              || !history.accepts(sample)
              || Vectors.distance(sample.x(), position.x()) < ARRIVED;
      position = sample;
    }

    private boolean isEvaluated(Sample last) {
      double[] place = history.space().nearest(goal);
      return Vectors.distance(last.x(), place) <= ARRIVED
          || Vectors.clearance(place, history.points()) < 1e-9;
    }
  }
}
