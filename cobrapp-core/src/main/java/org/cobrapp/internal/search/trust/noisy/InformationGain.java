package org.cobrapp.internal.search.trust.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.SmoothedModels;
import org.cobrapp.internal.noise.SmoothedProblem;
import org.cobrapp.internal.process.GaussianProcess;
import org.cobrapp.internal.process.GaussianProcess.Place;

/**
 * By how much a sample would lessen what the models' errors cost at their optimum. That loss has
 * two parts: the margin that each active constraint needs, and the doubt whether some rival, an
 * optimum of other likely models, is better.
 */
final class InformationGain {
  /** The standard errors that a recommended design keeps from a limit, about. */
  private static final double MARGIN = 2.5;

  /** The least price of a constraint that may be active, in units of ‖∇f‖ / ‖∇g‖. */
  private static final double LEAST_PRICE = 0.1;

  /** The outputs that are weighed: more choose better among many active limits, and take longer. */
  private static final int MOST_OUTPUTS = 16;

  /**
   * An output that matters at the optimum.
   *
   * @param price what its model's unit is worth in the objective's
   * @param margin the standard errors of it that are lost; 0 for the objective
   * @param rounding the standard deviation of a new sample's rounding
   */
  private record Priced(
      GaussianProcess model,
      double price,
      double margin,
      double rounding,
      Place optimum,
      List<Place> rivals) {}

  private final List<Priced> outputs = new ArrayList<>();
  private final double unit;

  /** For each rival, the variance of its Lagrangian less the optimum's. */
  private final double[] doubts;

  InformationGain(SmoothedModels models, SmoothedProblem.Optimum optimum, List<double[]> rivals) {
    double[] x = optimum.x();
    unit = models.of(0).unit();
    doubts = new double[rivals.size()];
    double[] prices = new double[optimum.prices().length];
    models
        .outputs()
        .forEach(k -> prices[k] = Math.max(optimum.prices()[k], leastPrice(models, k, x)));
    List<Integer> dearest =
        models.outputs().stream()
            .filter(k -> prices[k] > 0)
            .sorted(Comparator.comparingDouble(k -> -prices[k] * models.of(k).unit()))
            .limit(MOST_OUTPUTS)
            .toList();
    for (int output : dearest) {
      GaussianProcess model = models.of(output);
      add(
          new Priced(
              model,
              prices[output] * model.unit() / unit,
              output == 0 ? 0 : MARGIN,
              models.noise().roundingError(models.history().best(), output),
              model.place(x),
              rivals.stream().map(model::place).toList()));
    }
  }

  private double leastPrice(SmoothedModels models, int output, double[] x) {
    SmoothFunction mean = models.of(output).mean();
    double slope = Vectors.norm(mean.gradient(x));
    return output > 0 && slope > 0 && mean.value(x) + 3 * models.of(output).error(x) > 0
        ? LEAST_PRICE * Vectors.norm(models.of(0).mean().gradient(x)) / slope
        : 0;
  }

  private void add(Priced output) {
    outputs.add(output);
    GaussianProcess model = output.model();
    for (int k = 0; k < doubts.length; k++) {
      Place rival = output.rivals().get(k);
      double variance =
          model.covariance(rival, rival)
              - 2 * model.covariance(rival, output.optimum())
              + model.covariance(output.optimum(), output.optimum());
      doubts[k] += output.price() * output.price() * Math.max(0, variance);
    }
  }

  /** Returns the present loss, in the objective's units. */
  double loss() {
    double loss = Arrays.stream(doubts).map(Math::sqrt).average().orElse(0);
    for (Priced output : outputs) {
      double variance = output.model().covariance(output.optimum(), output.optimum());
      loss += output.margin() * output.price() * Math.sqrt(Math.max(0, variance));
    }
    return unit * loss;
  }

  /** Returns the gain of a sample at x, in the objective's units. */
  double at(double[] x) {
    double gain = 0;
    double[] resolved = new double[doubts.length];
    for (Priced output : outputs) {
      GaussianProcess model = output.model();
      Place place = model.place(x);
      double variance = model.sampleVariance(place, output.rounding());
      double shared = model.covariance(place, output.optimum());
      double before = model.covariance(output.optimum(), output.optimum());
      gain += output.margin() * output.price() * lessening(before, shared * shared / variance);
      for (int k = 0; k < resolved.length; k++) {
        double contrast =
            output.price() * (model.covariance(place, output.rivals().get(k)) - shared);
        resolved[k] += contrast * contrast / variance;
      }
    }
    for (int k = 0; k < resolved.length; k++) {
      gain += lessening(doubts[k], resolved[k]) / resolved.length;
    }
    return unit * gain;
  }

  /** Returns by how much a standard deviation falls when its variance does. */
  private static double lessening(double variance, double by) {
    return Math.sqrt(Math.max(0, variance)) - Math.sqrt(Math.max(0, variance - by));
  }
}
