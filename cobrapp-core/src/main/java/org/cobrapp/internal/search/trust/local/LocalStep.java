package org.cobrapp.internal.search.trust.local;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.NoiseProfile;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Search;

/**
 * One step of a local search: to the models' optimum within the radius or, where that would teach
 * nothing, a <em>geometry step</em> in the direction that the neighbours cover least.
 */
public final class LocalStep implements Search.Step {
  /** After a failure, a candidate this near to a known point would only repeat it. In radii. */
  private static final double REPEAT = 0.01;

  /**
   * After a success, shorter steps are taken too: that is how a search converges fast on a vertex.
   */
  private static final double REPEAT_AFTER_SUCCESS = 1e-7;

  /**
   * A centre that is farther outside, in radii, with no feasible point in reach, only seeks
   * feasibility.
   */
  private static final double FAR_OUTSIDE = 1e-3;

  /**
   * Such a search is stuck if, with a radius under this, it cannot remove a hundredth of its
   * violation.
   */
  private static final double STUCK_RADIUS = 0.02;

  /** A pending point within this share of a step's length makes that step pointless. */
  private static final double TAKEN = 0.25;

  /** A longer step, in radii, was cut short by the radius. */
  private static final double ON_THE_RIM = 0.8;

  /** The lengths of the steps that stand in for one that is pending, in its own. */
  private static final double WIDER = 3;

  private static final double NARROWER = 0.4;
  private static final double ASIDE = 0.3;

  /**
   * A sample within this share of the step's length tests the step, though an earlier one proposed
   * it.
   */
  private static final double SAME_STEP = 0.4;

  /**
   * In the scaled box. Each further digit of a border would cost several steps for each variable.
   */
  private static final double BORDER_RESOLUTION = 1e-5;

  private final LocalModel model;
  private final MeritFunction merit;
  private final Consumer<LocalStep> learner;
  private final LocalProblem problem;
  private final LocalProblem.Solution unhedged;
  private final FailureModel failures;
  private final List<double[]> strays;
  private final BorderChoice choice;
  private final double promise;
  private final boolean restores;
  private final boolean idle;
  private final boolean geometric;
  private final double[] candidate;

  LocalStep(
      History history,
      LocalModel model,
      MeritFunction merit,
      ErrorMargins margins,
      TrustRadius radius,
      Consumer<LocalStep> learner) {
    this.model = model;
    this.merit = merit;
    this.learner = learner;
    // Margins depend on the step's length and the multipliers, so a first pass goes without them.
    failures = new FailureModel(history, model.frame().centre().x());
    strays = failures.strays();
    choice = BorderChoice.best(history, model, failures, merit);
    problem = choice.problem();
    unhedged = choice.solution();

    ErrorMargins.Hedge hedge = margins.hedge(model, unhedged);
    candidate = unhedged.feasible() ? problem.resolve(hedge.margins(), unhedged) : unhedged.point();

    Sample centre = model.frame().centre();
    promise = merit.gain(centre, model.at(unhedged.point()));
    restores = !unhedged.feasible() && model.outside(centre::output) > FAR_OUTSIDE;
    idle = unhedged.feasible() && promise <= resolution() && !hedge.entering();
    double repeat = radius.justFailed() ? REPEAT : hedge.entering() ? 0 : REPEAT_AFTER_SUCCESS;
    Neighbourhood neighbours = model.neighbours();
    geometric =
        !neighbours.span()
            || Vectors.clearance(candidate, neighbours.points()) < repeat
            || (radius.isDueToShrink() && !neighbours.surround());
  }

  @Override
  public double[] propose(List<double[]> pending, RandomGenerator random) {
    // A point that failed for no known reason is avoided as if it were still pending.
    List<double[]> underway =
        Stream.concat(pending.stream(), strays.stream()).map(model.frame()::coordinates).toList();
    if (geometric) {
      return model.frame().point(leastCovered(underway));
    }
    double length = Vectors.norm(candidate);
    return Vectors.clearance(candidate, underway) > TAKEN * length
        ? destination()
        : model.frame().point(standIn(length, underway));
  }

  /**
   * While the candidate is being evaluated: tries a wider radius, then a narrower one, and
   * otherwise improves the geometry.
   */
  private double[] standIn(double length, List<double[]> underway) {
    if (length > ON_THE_RIM) {
      double[] far = problem.solveWithin(WIDER, unhedged);
      if (Vectors.norm(far) > 1 + TAKEN && Vectors.clearance(far, underway) > 2 * TAKEN) {
        return far;
      }
    }
    double[] near = problem.solveWithin(NARROWER * length, unhedged);
    return Vectors.clearance(near, underway) > TAKEN * length
        ? near
        : Vectors.times(Math.max(REPEAT, ASIDE * length), leastCovered(underway));
  }

  /** Returns whether a sample is at the point that this step proposes while none is pending. */
  boolean proposed(Sample sample) {
    double[] own = model.frame().coordinates(propose(List.of(), new SplittableRandom(0)));
    return Vectors.distance(own, model.frame().coordinates(sample.x()))
        <= SAME_STEP * Vectors.norm(own) + 1e-7 / model.frame().radius();
  }

  /** Returns the share of this step's promise that the models make for a sample. */
  double share(Sample sample) {
    return merit.gain(model.frame().centre(), model.at(model.frame().coordinates(sample.x())))
        / promise;
  }

  @Override
  public void learn() {
    learner.accept(this);
  }

  /**
   * Returns the actual gain over the promised one: in violation while restoring, otherwise in
   * merit.
   */
  double gainRatio(Sample sample) {
    Sample centre = model.frame().centre();
    IntToDoubleFunction predicted = model.at(model.frame().coordinates(sample.x()));
    ToDoubleFunction<IntToDoubleFunction> gain =
        outputs ->
            restores
                ? model.outside(centre::output) - model.outside(outputs)
                : merit.gain(centre, outputs);
    double promised = gain.applyAsDouble(predicted);
    double actual = gain.applyAsDouble(sample::output);
    return promised > 0 ? actual / promised : Math.signum(actual);
  }

  /** Returns whether the models promise no gain beyond rounding. */
  boolean isIdle() {
    return idle;
  }

  /** Returns whether the centre is an infeasible minimum of the violation. */
  boolean isStuck() {
    return restores
        && model.neighbours().surround()
        && model.frame().radius() < STUCK_RADIUS
        && model.outside(model.at(candidate))
            > 0.99 * model.outside(model.frame().centre()::output);
  }

  /** Returns the probability that the models' optimum is inside the borders of the failures. */
  double chance() {
    return choice.chance();
  }

  /** Returns whether this step tests where a border of the failures is. */
  boolean triesBorder() {
    return choice.bordered() && !geometric;
  }

  /** Returns the least gain that is worth a step. */
  private double resolution() {
    double atBorder = BORDER_RESOLUTION * model.slope(0) / model.frame().radius();
    return Math.max(model.resolution(), choice.bordered() ? atBorder : 0);
  }

  /** Returns the standard deviation that the outputs' noise gives the centre's merit. */
  double noise(NoiseProfile profile) {
    Sample centre = model.frame().centre();
    double noise = profile.deviation(centre, 0);
    for (int i = 0; i < unhedged.multipliers().length; i++) {
      double multiplier = unhedged.multipliers()[i];
      noise =
          multiplier == 0
              ? noise
              : Math.hypot(noise, multiplier * profile.deviation(centre, i + 1));
    }
    return noise;
  }

  boolean restores() {
    return restores;
  }

  boolean isGeometric() {
    return geometric;
  }

  /** Returns the gain in merit that the models promise. */
  double promise() {
    return promise;
  }

  /** Returns the models' optimum, in the scaled box. */
  public double[] destination() {
    return model.frame().point(candidate);
  }

  LocalModel model() {
    return model;
  }

  Lagrangian lagrangian() {
    return Lagrangian.of(unhedged.multipliers());
  }

  /**
   * Of the two ways along the direction, takes the one that the box cuts less, then the safer, then
   * the better.
   */
  private double[] leastCovered(List<double[]> underway) {
    LocalFrame frame = model.frame();
    double[] direction = model.neighbours().leastCovered(underway);
    double[] forth = frame.coordinates(frame.point(direction));
    double[] back = frame.coordinates(frame.point(Vectors.times(-1, direction)));
    double forthReach = Vectors.dot(forth, direction);
    double backReach = -Vectors.dot(back, direction);
    if (Math.min(forthReach, backReach) < Math.max(forthReach, backReach) / 2) {
      return forthReach > backReach ? forth : back;
    }
    Comparator<double[]> safer =
        Comparator.comparingDouble(
            v -> -Math.min(BorderChoice.SAFE, failures.chance(frame.toBox(v))));
    return Collections.min(
        List.of(back, forth),
        safer.thenComparingDouble(v -> -merit.gain(frame.centre(), model.at(v))));
  }
}
