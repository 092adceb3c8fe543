package org.cobrapp.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.Recommender;
import org.cobrapp.internal.process.GaussianProcess;
import org.cobrapp.internal.process.Observations;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.surrogate.Kernel;

/**
 * A model of each output over some samples, fitted when first used. All is on the learned scales.
 */
final class FittedOutputs {
  private static final List<Kernel> KERNELS = List.of(Kernel.cubic(), Kernel.multiquadric(10));

  /**
   * How far an interpolant may miss its farthest sample; nearer ones are met as the fourth power.
   */
  private static final double FAR_SLACK = 1e-6;

  /** The rounds of estimating a process's variances. */
  private static final int ROUNDS = 8;

  private final IntFunction<SmoothFunction> fitter;
  private final Map<Integer, SmoothFunction> models = new HashMap<>();

  private FittedOutputs(IntFunction<SmoothFunction> fitter) {
    this.fitter = fitter;
  }

  /** Fits an output over some samples, which include the design. */
  interface Method {
    IntFunction<SmoothFunction> over(List<Sample> samples);
  }

  static FittedOutputs of(FittedHistory run, Method method, List<Sample> samples) {
    IntFunction<SmoothFunction> fitter = method.over(samples);
    Optional<SmoothFunction> formula = run.space().cost(0);
    return new FittedOutputs(
        output -> output == 0 && formula.isPresent() ? formula.get() : fitter.apply(output));
  }

  SmoothFunction of(int output) {
    return models.computeIfAbsent(output, fitter::apply);
  }

  /**
   * Returns these models with the slopes that others have at a place. A search's samples lie along
   * its active limits, so a wide model may credit the wrong variables; the closest samples tell
   * them apart.
   */
  FittedOutputs withSlopesOf(FittedOutputs near, double[] place) {
    return new FittedOutputs(
        output -> {
          double[] tilt =
              Vectors.minus(near.of(output).gradient(place), of(output).gradient(place));
          return SmoothFunction.sum(
              List.of(of(output), SmoothFunction.linear(tilt, -Vectors.dot(tilt, place))));
        });
  }

  /** Returns the models that chose the design among noisy outputs. */
  static Method smoothing(Recommender found) {
    return samples -> output -> found.fit(output, samples);
  }

  /** Returns Gaussian processes, which learn from all the samples what each output ignores. */
  static Method processes(Sample design, List<Sample> all) {
    Map<Integer, GaussianProcess> learned = new HashMap<>();
    return samples ->
        output ->
            learned
                .computeIfAbsent(output, key -> learn(observations(design, all, key)))
                .fittedTo(observations(design, samples, output))
                .mean();
  }

  /**
   * Returns interpolants. They share their factorizations, so hundreds cost little more than one.
   */
  static Method interpolants(Sample design) {
    return samples -> interpolating(design, samples);
  }

  private static GaussianProcess learn(Observations data) {
    GaussianProcess model = GaussianProcess.of(data, 0);
    for (int round = 0; round < ROUNDS; round++) {
      model = model.improvedFor(data);
    }
    return model;
  }

  private static Observations observations(Sample design, List<Sample> samples, int output) {
    List<Sample> known = samples.stream().filter(sample -> sample.knows(output)).toList();
    return new Observations(
        design.x(),
        known.stream().map(Sample::x).toList(),
        Sample.outputs(known, output),
        new double[known.size()]);
  }

  private static IntFunction<SmoothFunction> interpolating(Sample design, List<Sample> samples) {
    double[] centre = design.x();
    double extent =
        samples.stream().mapToDouble(s -> Vectors.distance(s.x(), centre)).max().orElseThrow();
    UnaryOperator<double[]> local = x -> Vectors.times(1 / extent, Vectors.minus(x, centre));
    ModelPool pool =
        ModelPool.withBothTails(
            new RbfCentres(samples.stream().map(Sample::x).map(local).toList()),
            KERNELS,
            Matrices.identity(centre.length),
            v -> FAR_SLACK * Math.pow(Vectors.norm(v), 4));
    return output -> {
      double base = design.output(output);
      double[] changes = Vectors.of(samples.size(), k -> samples.get(k).output(output) - base);
      int likeliest = Vectors.argMin(Vectors.of(pool.size(), m -> pool.model(m).surprise(changes)));
      SmoothFunction change = pool.model(likeliest).fit(changes);
      return SmoothFunction.of(
          x -> base + change.value(local.apply(x)),
          x -> Vectors.times(1 / extent, change.gradient(local.apply(x))));
    };
  }
}
