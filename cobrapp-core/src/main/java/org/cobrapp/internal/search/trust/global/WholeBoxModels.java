package org.cobrapp.internal.search.trust.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.internal.surrogate.PolynomialTail;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.internal.surrogate.RbfInterpolator;
import org.cobrapp.surrogate.Kernel;

/**
 * Models of the whole box. They thin the history, since a converged cluster would spoil the fit.
 */
final class WholeBoxModels {
  /**
   * The least distance between the objective's points: wider ignores more of each basin's own dent.
   */
  private static final double SPACING = 0.15;

  /**
   * The slacks among which the likelihood chooses, from interpolation to nearly a fitted
   * polynomial.
   */
  private static final double[] SLACKS = {0, 1e-4, 1e-3, 1e-2, 0.1, 1};

  /** A trend has at least this slack, since few points cannot show that they are ripples. */
  private static final double TREND_SLACK = 0.1;

  private static final Kernel BROAD = Kernel.multiquadric(10);

  /** The constraints' points are at least this share of their distance from the focus apart. */
  private static final double RELATIVE_SPACING = 0.1;

  private WholeBoxModels() {}

  /** Returns the objective's formula, or its likeliest model over its range. */
  static SmoothFunction objective(History history, boolean trend) {
    return history.formula(0).orElseGet(() -> overBox(history, trend));
  }

  private static SmoothFunction overBox(History history, boolean trend) {
    List<Sample> spaced = thinned(history, history.usable(), sample -> SPACING, Integer.MAX_VALUE);
    List<Sample> samples = Subsample.of(spaced, history.best().x(), most(history));
    return likeliest(
        samples, Arrays.stream(SLACKS).filter(slack -> !trend || slack >= TREND_SLACK));
  }

  private static SmoothFunction likeliest(List<Sample> samples, DoubleStream slacks) {
    double[] objectives = Sample.outputs(samples, 0);
    double first = Arrays.stream(Vectors.known(objectives)).findFirst().orElse(0);
    double[] values = overRange(Vectors.of(objectives.length, k -> objectives[k] - first));
    RbfCentres centres = new RbfCentres(points(samples));
    return slacks
        .mapToObj(
            slack ->
                ModelPool.withBothTails(
                    centres,
                    List.of(BROAD),
                    Matrices.identity(samples.get(0).x().length),
                    x -> slack))
        .flatMap(pool -> IntStream.range(0, pool.size()).mapToObj(pool::model))
        .min(Comparator.comparingDouble(model -> model.surprise(values)))
        .orElseThrow()
        .fit(values);
  }

  /** Returns the constraints' models, which are sharpest near a focus, and the barrier. */
  static List<SmoothFunction> constraints(History history, double[] focus) {
    List<Sample> samples = around(history, focus);
    RbfInterpolator cubic =
        new RbfInterpolator(
            new RbfCentres(points(samples)),
            Kernel.cubic(),
            PolynomialTail.linear(history.dimension()));
    List<SmoothFunction> limits = new ArrayList<>(FailureModel.wide(history));
    for (int i : history.graded()) {
      SmoothFunction model = cubic.fit(overRange(Sample.outputs(samples, i + 1)));
      limits.add(model);
      if (history.constraints().get(i).isEquality()) {
        limits.add(model.affine(-1, -1e-6));
      }
    }
    return limits;
  }

  private static List<Sample> around(History history, double[] focus) {
    return thinned(
        history,
        history.informativeNear(focus),
        sample -> Math.max(0.005, RELATIVE_SPACING * Vectors.distance(sample.x(), focus)),
        most(history));
  }

  /** More points see more basins, and cost as their cube. */
  private static int most(History history) {
    return Math.min(10 * history.dimension() + 20, history.capacity());
  }

  /** Takes samples in order, up to a number, each only if it keeps its spacing from those taken. */
  private static List<Sample> thinned(
      History history, Iterable<Sample> samples, ToDoubleFunction<Sample> spacing, int most) {
    List<Sample> taken = new ArrayList<>();
    PointSet cloud = new PointSet(history.dimension(), 0);
    for (Iterator<Sample> rest = samples.iterator(); rest.hasNext() && taken.size() < most; ) {
      Sample sample = rest.next();
      if (cloud.isClear(sample.x(), spacing.applyAsDouble(sample))) {
        taken.add(sample);
        cloud.add(sample.x());
      }
    }
    return taken;
  }

  private static List<double[]> points(List<Sample> samples) {
    return samples.stream().map(Sample::x).toList();
  }

  private static double[] overRange(double[] values) {
    double range = Vectors.range(values);
    return range >= Double.MIN_NORMAL ? Vectors.times(1 / range, values) : values;
  }
}
