package org.cobrapp.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.surrogate.Surrogate;
import org.cobrapp.task.InvalidInputException;

/**
 * Gives a {@link Surrogate} the distinct, known and scaled samples that it is promised. Outputs
 * that differ only in scale share a fit, since fits may be slow.
 */
final class SurrogateAdapter implements Approximator {
  /** Scaled values that differ by less are the same but for rounding. */
  private static final double SAME = 1e-12;

  @SuppressWarnings("ArrayRecordComponent")
  private record Fitted(double[] scaled, SmoothFunction model) {}

  private final RbfCentres centres;
  private final Surrogate surrogate;
  private final List<Fitted> fits = new ArrayList<>();

  SurrogateAdapter(RbfCentres centres, Surrogate surrogate) {
    this.centres = centres;
    this.surrogate = surrogate;
  }

  @Override
  public SmoothFunction fit(double[] outputs) {
    double least = Arrays.stream(Vectors.known(outputs)).min().orElse(Double.NaN);
    double range = Vectors.range(outputs);
    if (!(range >= Double.MIN_NORMAL && Double.isFinite(range))) {
      return SmoothFunction.linear(new double[centres.dimension()], least);
    }
    double[] scaled = Vectors.of(outputs.length, k -> (outputs[k] - least) / range);
    Fitted fitted =
        fits.stream()
            .filter(earlier -> areSame(earlier.scaled(), scaled))
            .findFirst()
            .orElseGet(() -> fitAnew(scaled));
    return fitted.model().affine(range, least);
  }

  @Override
  public ToDoubleFunction<double[]> predictorAt(double[] x) {
    return outputs -> fit(outputs).value(x);
  }

  @Override
  public double surprise(double[] outputs) {
    return Double.POSITIVE_INFINITY;
  }

  private Fitted fitAnew(double[] scaled) {
    double[] values = Vectors.known(scaled);
    RbfCentres known = values.length == scaled.length ? centres : centres.knowing(scaled);
    List<double[]> points = IntStream.range(0, known.size()).mapToObj(known::point).toList();
    double extent = points.stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    double factor = extent > 0 ? 1 / extent : 1;
    Surrogate.Fit fit =
        surrogate.fit(
            points.stream().map(point -> Vectors.times(factor, point)).toList(),
            known.select(values, known.size()));
    requireSound(fit, Vectors.times(factor, points.get(0)));
    Fitted fitted =
        new Fitted(
            scaled,
            SmoothFunction.of(
                x -> fit.value(Vectors.times(factor, x)),
                x -> Vectors.times(factor, fit.gradient(Vectors.times(factor, x)))));
    fits.add(fitted);
    return fitted;
  }

  private void requireSound(Surrogate.Fit fit, double[] point) {
    double value = fit.value(point);
    double[] gradient = fit.gradient(point);
    if (!Double.isFinite(value) || gradient.length != point.length || !Vectors.isFinite(gradient)) {
      throw new InvalidInputException(
          "Surrogate '%s' gives %s and the gradient %s at one of its own points; it needs a finite value and %s finite slopes"
              .formatted(surrogate.name(), value, Arrays.toString(gradient), point.length));
    }
  }

  private static boolean areSame(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(k -> Double.isNaN(a[k]) ? Double.isNaN(b[k]) : Math.abs(a[k] - b[k]) < SAME);
  }
}
