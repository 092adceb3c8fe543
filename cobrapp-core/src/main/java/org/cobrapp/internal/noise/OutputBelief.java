package org.cobrapp.internal.noise;

import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.process.GaussianProcess;

/**
 * What the samples say of one output at one of them.
 *
 * @param error the standard error of the value
 * @param noise the standard deviation of one evaluation there
 */
public record OutputBelief(double value, double error, double noise) {
  /** Returns the smoothed value of a sample's output, or the reported one where that is surer. */
  static OutputBelief of(SmoothedModels models, Sample sample, int output) {
    NoiseProfile profile = models.noise();
    double reported = sample.output(output);
    if (profile.isExact(output) || !models.outputs().contains(output)) {
      return new OutputBelief(reported, 0, 0);
    }
    GaussianProcess model = models.of(output);
    boolean scatters = profile.scatters(output);
    double noise = Math.hypot(profile.roundingError(sample, output), scatters ? model.noise() : 0);
    double error = model.error(sample.x());
    if (!(error < noise)) {
      return new OutputBelief(reported, noise, noise);
    }
    double room = scatters ? Double.POSITIVE_INFINITY : profile.spacing(sample, output) / 2;
    double mean = model.mean().value(sample.x());
    return new OutputBelief(
        Math.max(reported - room, Math.min(reported + room, mean)), error, noise);
  }

  /** Returns this belief about a modelled value as one about the output's own. */
  OutputBelief unscaled(OutputScale scale) {
    double own = scale.value(value);
    return new OutputBelief(own, error / scale.slope(own), noise / scale.slope(own));
  }
}
