package org.cobrapp.internal.search.trust.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.internal.surrogate.PolynomialTail;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.internal.surrogate.RbfInterpolator;
import org.cobrapp.surrogate.Kernel;

/** Models of the whole box. */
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

  private WholeBoxModels() {}

  /** Returns the objective's formula, or its likeliest model over its range. */
  static SmoothFunction objective(History history, boolean trend) {
    return history.formula(0).orElseGet(() -> overBox(history, trend));
  }

  private static SmoothFunction overBox(History history, boolean trend) {
    List<Sample> samples = SpacedSamples.inOrder(history, SPACING);
    return likeliest(
        samples, Arrays.stream(SLACKS).filter(slack -> !trend || slack >= TREND_SLACK));
  }

  private static SmoothFunction likeliest(List<Sample> samples, DoubleStream slacks) {
    double[] values = SpacedSamples.objectives(samples);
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
    List<Sample> samples = SpacedSamples.around(history, focus);
    RbfInterpolator cubic =
        new RbfInterpolator(
            new RbfCentres(points(samples)),
            Kernel.cubic(),
            PolynomialTail.linear(history.dimension()));
    List<SmoothFunction> limits = new ArrayList<>(FailureModel.wide(history));
    for (int i : history.graded()) {
      SmoothFunction model = cubic.fit(SpacedSamples.overRange(Sample.outputs(samples, i + 1)));
      limits.add(model);
      if (history.constraints().get(i).isEquality()) {
        limits.add(model.affine(-1, -1e-6));
      }
    }
    return limits;
  }

  private static List<double[]> points(List<Sample> samples) {
    return samples.stream().map(Sample::x).toList();
  }
}
