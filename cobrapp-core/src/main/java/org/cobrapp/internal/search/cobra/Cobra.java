package org.cobrapp.internal.search.cobra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.Coordinates;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.IntegerRounding;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.selection.ModelScoreboard;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Pool;

/**
 * The global search of COBRA (Regis, 2014). SACOBRA, A-SACOBRA and COBRA++ are this search with
 * adjustments, a larger pool and another selector.
 */
public final class Cobra implements Search {
  /**
   * A proposal nearer than this to a known point teaches nothing, so a longer distance is tried.
   */
  private static final double NOVEL = 1e-9;

  /**
   * The distance kept from pending points, and from known ones where the cycle's own gave a repeat.
   */
  private static final double APART = 1e-3;

  private final History history;
  private final Pool pool;
  private final Set<Adjustment> adjustments;
  private final ModelScoreboard scoreboard;
  private final DesignCalibration calibration;
  private final FeasibilityMargin margin;
  private final ErrorCushion cushion = new ErrorCushion();
  private final Plog plog;
  private final RandomStart randomStart = new RandomStart();
  private int steps;
  private boolean justRepaired;

  /** Calibrates itself on the history, which holds the design. */
  public Cobra(History history, Pool pool, ModelSelector selector, Set<Adjustment> adjustments) {
    this.history = history;
    this.pool = pool;
    this.adjustments = adjustments;
    scoreboard =
        new ModelScoreboard(selector, pool.names().size(), ModelScoreboard.Features.PUBLISHED);
    calibration = new DesignCalibration(history, adjustments);
    margin = new FeasibilityMargin(history.dimension());
    plog = new Plog(calibration.objectiveRange());
  }

  @Override
  public Step plan(RandomGenerator random) {
    return new GlobalStep(random);
  }

  private final class GlobalStep implements Step {

    private final GlobalModel model;
    private final List<SmoothFunction> inequalities = new ArrayList<>();
    private final List<SmoothFunction> cushioned = new ArrayList<>();
    private final List<SmoothFunction> equalities = new ArrayList<>();
    private final List<SmoothFunction> borders = FailureModel.wide(history);
    private final Optional<double[]> repaired;

    GlobalStep(RandomGenerator random) {
      model =
          new GlobalModel(
              history,
              pool,
              scoreboard,
              adjustments.contains(Adjustment.PLOG) && plog.predictsBetter(),
              random);
      for (int i : history.graded()) {
        if (history.constraints().get(i).isEquality()) {
          equalities.add(model.constraint(i, 1));
        } else {
          SmoothFunction inequality = model.constraint(i, calibration.unit(i));
          inequalities.add(inequality);
          cushioned.add(inequality.affine(1, cushion.of(i) / calibration.unit(i)));
        }
      }
      repaired =
          isRepairDue()
              ? InfeasibilityRepair.of(history.last().x(), inequalities, random)
              : Optional.empty();
    }

    @Override
    public double[] propose(List<double[]> pending, RandomGenerator random) {
      if (repaired.isPresent() && pending.isEmpty()) {
        return repaired.get();
      }
      boolean last = history.size() + pending.size() + 1 >= history.budget();
      double distance = last ? 0 : calibration.distance(steps + pending.size());
      double[] x = solve(distance, last ? 0 : margin.value(), pending, random);
      if (Vectors.clearance(history.space().nearest(x), history.points()) < NOVEL) {
        x = solve(Math.max(distance, apart()), margin.value(), pending, random);
      }
      return x;
    }

    @Override
    public void learn() {
      Sample sample = history.last();
      model.examine(sample, plog, cushion);
      justRepaired = repaired.isPresent();
      if (!justRepaired) {
        steps++;
        margin.learn(sample.isFeasible());
      }
      randomStart.learn(history.lastImproved());
    }

    private double[] solve(
        double distance, double margin, List<double[]> pending, RandomGenerator random) {
      SearchSpace space = history.space();
      List<SmoothFunction> region = space.region();
      List<SmoothFunction> spaced = new ArrayList<>(region);
      if (distance > 0) {
        history.points().forEach(point -> spaced.add(SmoothFunction.beyond(point, distance)));
      }
      pending.forEach(
          point -> spaced.add(SmoothFunction.beyond(point, Math.max(distance, apart()))));
      List<SmoothFunction> limits = new ArrayList<>(borders);
      cushioned.forEach(g -> limits.add(g.affine(1, margin)));
      SmoothFunction objective = model.objective();
      Subproblem problem =
          new Subproblem(objective, withBand(limits, calibration.band(steps)), spaced);
      IntegerRounding.Rounded found =
          new IntegerRounding(space, Coordinates.BOX)
              .round(problem, problem.solve(start(distance, random)), space.integers());
      double[] x = found.solution().point();
      if (equalities.isEmpty()) {
        return x;
      }
      return new Subproblem(objective, withBand(limits, 0), region)
          .within(found.pins())
          .reduceViolation(x)
          .point();
    }

    /** Without a real variable, the next point is nearly a step away at least. */
    private double apart() {
      SearchSpace space = history.space();
      return space.integers().size() < space.dimension()
          ? APART
          : 0.99
              * space.integers().stream()
                  .mapToDouble(i -> space.axis(i).step(history.best().x()[i]))
                  .min()
                  .orElse(0);
    }

    private List<SmoothFunction> withBand(List<SmoothFunction> limits, double band) {
      List<SmoothFunction> all = new ArrayList<>(limits);
      for (SmoothFunction equality : equalities) {
        all.add(equality.affine(1, -band));
        all.add(equality.affine(-1, -band));
      }
      return all;
    }

    /** The best point is itself to be kept away from, so the search starts that far off it. */
    private double[] start(double distance, RandomGenerator random) {
      int dimension = history.dimension();
      if (adjustments.contains(Adjustment.RANDOM_START) && randomStart.isDue(history, random)) {
        return history.space().randomPoint(random);
      }
      return ScaledBox.clamp(
          Vectors.plus(history.best().x(), distance, Vectors.direction(dimension, random)));
    }

    /** Only a near miss that would be the best point is worth the evaluation. */
    private boolean isRepairDue() {
      Sample last = history.last();
      Sample best = history.best();
      if (!adjustments.contains(Adjustment.REPAIR)
          || justRepaired
          || !history.accepts(last)
          || last.isFeasible()
          || !equalities.isEmpty()
          || !history.space().integers().isEmpty()
          || (best.isFeasible() && best.objective() <= last.objective())) {
        return false;
      }
      return history.graded().stream()
          .allMatch(i -> last.constraint(i) < InfeasibilityRepair.REACH * calibration.unit(i));
    }
  }
}
