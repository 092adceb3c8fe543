package org.cobrapp.internal.search.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.pareto.Dominance;
import org.cobrapp.internal.pareto.OpenRegion;
import org.cobrapp.internal.search.Coordinates;
import org.cobrapp.internal.search.IntegerRounding;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.space.SearchSpace;

/** Seeks on the models the new point with the greatest expected gain times chance of success. */
final class GainSearch {
  /** Each search keeps one of these distances from the failures: along a border, or inside it. */
  private static final double[] CAUTIONS = {-0.5, 0.3, 1.2};

  /** The margin with which a near miss is restored, in spreads. */
  private static final double RESTORING = 2;

  /** A nearer place is the same. */
  private static final double DISTINCT = 1e-9;

  private final History history;
  private final SearchSpace space;
  private final List<double[]> pending;
  private final RandomGenerator random;
  private final KnownFront front;
  private final StepModels models;
  private final FrontExtent extent;

  /** The front's costs, and those that the pending points promise. */
  private final List<double[]> reached;

  private final ExpectedGain gain;
  private Optional<Candidate> best = Optional.empty();

  GainSearch(
      History history,
      List<OutputLearner> learners,
      List<double[]> pending,
      RandomGenerator random) {
    this.history = history;
    this.pending = pending;
    this.random = random;
    space = history.space();
    front = new KnownFront(history, random);
    models = new StepModels(history, learners, front.focus(), pending);
    extent = new FrontExtent(space, front, models, random);
    reached = new ArrayList<>(front.costs());
    reached.addAll(models.promised());
    OpenRegion region = new OpenRegion(reached, extent.reference(reached));
    gain = new ExpectedGain(models.objectives(), region, extent.floor(random), front.spans());
  }

  /** Returns the best new point; nothing if every search ends at a known one. */
  Optional<Candidate> run() {
    StartPoints starts = new StartPoints(space, front, models, gain, random);
    starts.drawn().forEach(this::climb);
    starts.bestOf(extent.optima()).forEach(this::climb);
    for (double[] miss : starts.bestOf(nearMisses())) {
      climb(miss);
      restore(miss);
    }
    return best;
  }

  /** Returns the infeasible samples that would have been on the front. */
  private List<double[]> nearMisses() {
    return models.samples().stream()
        .filter(sample -> sample.isComplete() && !sample.isFeasible())
        .filter(
            sample -> {
              double[] costs = front.costsOf(sample);
              return reached.stream().noneMatch(other -> Dominance.covers(other, costs));
            })
        .map(Sample::x)
        .toList();
  }

  /** Maximizes the gain up to the limits, and then backs off as far as their prices make it pay. */
  private void climb(double[] start) {
    double caution = CAUTIONS[random.nextInt(CAUTIONS.length)];
    Subproblem problem = models.problem(gain, caution);
    IntegerRounding.Rounded whole =
        new IntegerRounding(space, Coordinates.BOX)
            .round(problem, problem.solve(start), space.integers());
    Sqp.Solution top = whole.solution();
    offer(top.point());
    if (top.feasible() && beatsBest(gain.value(top.point()))) {
      double[] prices = top.multipliers();
      double[] margins =
          Vectors.of(
              models.limits().size(),
              k -> prices[k] > 0 ? models.limits().get(k).bestMargin(top.point(), prices[k]) : 0);
      if (Arrays.stream(margins).anyMatch(margin -> margin != 0)) {
        offer(models.problem(gain, margins, caution).within(whole.pins()).solve(top).point());
      }
    }
  }

  /** Takes the shortest way inside, on which the models err least. */
  private void restore(double[] miss) {
    IntegerRounding rounding = new IntegerRounding(space, Coordinates.BOX);
    var pins = rounding.pins(space.integers(), miss);
    double[] border = models.problem(gain, 0).within(pins).reduceViolation(miss).point();
    double[] margins =
        models.limits().stream().mapToDouble(limit -> limit.margin(border, RESTORING)).toArray();
    offer(models.problem(gain, margins, 0).within(pins).reduceViolation(border).point());
  }

  private void offer(double[] place) {
    if (!Vectors.isFinite(place)) {
      return;
    }
    double[] x = space.nearest(place);
    double loss = gain.value(x) + models.risk(x);
    if (beatsBest(loss)
        && Vectors.clearance(x, history.points()) > DISTINCT
        && Vectors.clearance(x, pending) > DISTINCT) {
      best = Optional.of(new Candidate(x, loss));
    }
  }

  private boolean beatsBest(double loss) {
    return loss < best.map(Candidate::loss).orElse(Double.POSITIVE_INFINITY);
  }
}
