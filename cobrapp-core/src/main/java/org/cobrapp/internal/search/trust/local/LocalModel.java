package org.cobrapp.internal.search.trust.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.selection.ModelScoreboard;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.internal.surrogate.RbfCentres;

/**
 * The models of every output around a centre, in a frame's coordinates. The objective's is chosen
 * for the {@link Lagrangian}, and fitted through it.
 */
final class LocalModel {
  /** How far the fit may miss its farthest point; nearer points are met as the fourth power. */
  private static final double FAR_SLACK = 1e-6;

  /** A move this short in the scaled box is about what rounding leaves of a model's optimum. */
  private static final double RESOLUTION = 1e-13;

  private final History history;
  private final LocalFrame frame;
  private final ModelScoreboard scoreboard;
  private final Neighbourhood neighbours;

  /** The neighbours, and the samples among them that gave only some outputs. */
  private final Neighbourhood fitted;

  private final ModelPool pool;
  private final Lagrangian lagrangian;
  private final int[] chosen;

  /**
   * data[output][neighbour], less the centre's value, so that no digit is spent on what they share.
   */
  private final double[][] data;

  private final SmoothFunction[] changes;
  private final double[] slopes;

  /** Fits the models, for the Lagrangian of the step before. */
  LocalModel(
      History history,
      Neighbourhood neighbours,
      Lagrangian lagrangian,
      KernelChoice models,
      RandomGenerator random) {
    this.history = history;
    this.neighbours = neighbours;
    this.lagrangian = lagrangian;
    frame = neighbours.frame();
    scoreboard = models.scoreboard();

    fitted = neighbours.withPartial(history);
    double extent = Math.max(neighbours.extent(), fitted.extent());
    pool =
        ModelPool.withBothTails(
                new RbfCentres(fitted.points()),
                models.pool().kernels(),
                frame.variableAxes(1 / extent),
                v -> FAR_SLACK * Math.pow(Vectors.norm(v) / extent, 4))
            .and(models.pool().surrogates());
    data = new double[history.outputs()][];
    Arrays.setAll(
        data,
        output ->
            Vectors.of(
                fitted.size(),
                k -> fitted.samples().get(k).output(output) - frame.centre().output(output)));
    double[][] judged = data.clone();
    judged[0] = lagrangian.values(data);
    chosen =
        scoreboard.choose(
            history, (model, output) -> pool.model(model).surprise(judged[output]), random);
    changes = new SmoothFunction[data.length];
    for (int output = 1; output < changes.length; output++) {
      changes[output] = fitConstraint(output);
    }
    changes[0] = history.formula(0).map(frame::change).orElseGet(this::fitObjective);
    slopes =
        Vectors.of(
            data.length,
            output -> Vectors.norm(changes[output].gradient(new double[history.dimension()])));
  }

  private SmoothFunction fitConstraint(int output) {
    return history
        .formula(output)
        .map(frame::change)
        .orElseGet(() -> pool.model(chosen[output]).fit(data[output]));
  }

  /** A constraint on the objective's own model would be added and taken away again. */
  private SmoothFunction fitObjective() {
    Lagrangian mixed =
        lagrangian.keeping(
            output -> chosen[output] != chosen[0] || history.formula(output).isPresent());
    return mixed.objective(pool.model(chosen[0]).fit(mixed.values(data)), this::change);
  }

  LocalFrame frame() {
    return frame;
  }

  Neighbourhood neighbours() {
    return neighbours;
  }

  /** Returns the model of an output less its value at the centre. */
  SmoothFunction change(int output) {
    return changes[output];
  }

  /** Returns the outputs that the models predict at v. */
  IntToDoubleFunction at(double[] v) {
    return output -> frame.centre().output(output) + changes[output].value(v);
  }

  /** Returns by how much each output's model misses a sample. */
  double[] errors(Sample sample) {
    IntToDoubleFunction predicted = at(frame.coordinates(sample.x()));
    return Vectors.of(
        data.length, output -> Math.abs(predicted.applyAsDouble(output) - sample.output(output)));
  }

  /** Returns the length of an output's gradient at the centre, per radius. */
  double slope(int output) {
    return slopes[output];
  }

  /** Returns about how much an output can change within the radius. */
  double swing(int output) {
    double swing = slopes[output];
    for (int k = 0; k < fitted.size(); k++) {
      if (!Double.isNaN(data[output][k])) {
        swing = Math.max(swing, Math.abs(data[output][k]) / Math.max(1, fitted.distance(k)));
      }
    }
    return swing;
  }

  /** Returns the least change of the objective that is not rounding. */
  double resolution() {
    return Math.max(
        4 * Math.ulp(frame.centre().objective()), RESOLUTION * slopes[0] / frame.radius());
  }

  /** Returns by about how many radii a constraint is broken, given the outputs. */
  double outside(int constraint, IntToDoubleFunction outputs) {
    double slope = slopes[constraint + 1];
    return slope > 0
        ? history.constraints().get(constraint).violation(outputs.applyAsDouble(constraint + 1))
            / slope
        : 0;
  }

  /** Returns the root of the sum of squares of that, which is what stage 1 minimizes. */
  double outside(IntToDoubleFunction outputs) {
    return Vectors.norm(
        history.graded().stream()
            .mapToDouble(constraint -> outside(constraint, outputs))
            .toArray());
  }

  /**
   * Returns a Lagrangian's Hessian, up to a factor, from differences of its gradient at the median
   * neighbour's distance; nothing where the points are too few or show no curvature.
   */
  Optional<double[][]> hessian(Lagrangian sum) {
    int d = history.dimension();
    double[] values = sum.values(data);
    double range = Vectors.range(values);
    if (neighbours.size() <= d + 2 || !(range >= Double.MIN_NORMAL)) {
      return Optional.empty();
    }
    SmoothFunction fit = pool.model(chosen[0]).fit(Vectors.times(1 / range, values));
    double h = neighbours.distance(neighbours.size() / 2);
    double[][] hessian = new double[d][];
    Arrays.setAll(
        hessian,
        i ->
            Vectors.times(
                h,
                Vectors.minus(
                    fit.gradient(Vectors.axis(d, i, h)), fit.gradient(Vectors.axis(d, i, -h)))));
    return Vectors.norm(Vectors.of(d, i -> Vectors.norm(hessian[i]))) > 1e-9
        ? Optional.of(hessian)
        : Optional.empty();
  }

  /**
   * Has every model of the pool predict a new sample, and records their errors per unit of length,
   * with the Lagrangian's in place of the objective's.
   */
  void examine(Sample sample) {
    scoreboard.recordUse(chosen[0], history);
    double[] v = frame.coordinates(sample.x());
    double length = Vectors.norm(v) * frame.radius();
    if (history.accepts(sample) && length > 0) {
      double[][] errors = new double[pool.size()][];
      for (int model = 0; model < errors.length; model++) {
        ToDoubleFunction<double[]> predictor = pool.model(model).predictorAt(v);
        double[] each =
            Vectors.of(
                data.length,
                output ->
                    (predictor.applyAsDouble(data[output])
                            + frame.centre().output(output)
                            - sample.output(output))
                        / length);
        each[0] = lagrangian.value(output -> each[output]);
        errors[model] = each;
      }
      scoreboard.recordErrors(() -> errors);
    }
  }
}
