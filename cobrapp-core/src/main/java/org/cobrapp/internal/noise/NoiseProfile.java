package org.cobrapp.internal.noise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.scale.Scales;
import org.cobrapp.task.Constraint;

/** Which outputs of a growing history are noisy or rounded, and roughly by how much. */
public final class NoiseProfile {
  /** The samples whose digits are read, which bounds the time for a long warm start. */
  private static final int LATEST = 1000;

  private final History history;
  private final Scales scales;
  private final ScatterTest scatter;
  private final Map<Integer, Optional<PrintedFormat>> roundings = new HashMap<>();
  private int judged;

  /** Follows a history that is on these scales. */
  public NoiseProfile(History history, Scales scales) {
    this.history = history;
    this.scales = scales;
    scatter = new ScatterTest(history);
  }

  /** Returns whether two samples have been close enough to show any noise. */
  public boolean isSettled() {
    return scatter.isSettled();
  }

  /** Returns whether an output is neither noisy nor rounded, as far as the samples show. */
  public boolean isExact(int output) {
    return !scatters(output) && rounding(output).isEmpty();
  }

  /** Returns whether every output is exact. */
  public boolean isExact() {
    return IntStream.range(0, history.outputs()).allMatch(this::isExact);
  }

  /** Returns whether an output has noise beyond its rounding. */
  public boolean scatters(int output) {
    return scatter.level(output) > 0;
  }

  /** Returns a rough standard deviation of a sample's output, on its scale; 0 if it is exact. */
  public double deviation(Sample sample, int output) {
    return Math.max(scatter.level(output), roundingError(sample, output));
  }

  /** Returns how far inside its limit a constraint must be for rounding not to hide that it is. */
  double blindBand(int index) {
    Constraint constraint = history.constraints().get(index);
    double limit = constraint.isLowerLimit() ? -constraint.limit() : constraint.limit();
    return scatters(index + 1)
        ? 0
        : rounding(index + 1).map(format -> format.blindBandUnder(limit)).orElse(0.0)
            * scales.outputs().get(index + 1).slope(0);
  }

  /** Returns the standard deviation that rounding gives a sample's output, on its scale. */
  public double roundingError(Sample sample, int output) {
    return spacing(sample, output) / Math.sqrt(12);
  }

  /** Returns the distance between printed values around a sample's, on the output's scale. */
  double spacing(Sample sample, int output) {
    OutputScale scale = scales.outputs().get(output);
    return rounding(output)
        .map(
            format ->
                format.spacingAt(response(sample, output))
                    * scale.slope(scale.value(sample.output(output))))
        .orElse(0.0);
  }

  private Optional<PrintedFormat> rounding(int output) {
    if (judged < history.size()) {
      judged = history.size();
      roundings.clear();
    }
    return roundings.computeIfAbsent(output, this::judgeRounding);
  }

  /** An exact output can be short too: at a round point, or if only discrete variables move it. */
  private Optional<PrintedFormat> judgeRounding(int output) {
    List<Sample> usable = latest();
    return PrintedFormat.of(usable.stream().map(sample -> response(sample, output)).iterator())
        .filter(format -> followsRealVariables(output));
  }

  private boolean followsRealVariables(int output) {
    List<Sample> usable = latest();
    for (int k = 1; k < usable.size(); k++) {
      Sample a = usable.get(k - 1);
      Sample b = usable.get(k);
      if (a.output(output) != b.output(output)
          && history.space().shareIntegers(a.x(), b.x())
          && Arrays.stream(b.evaluation().point()).anyMatch(PrintedFormat::isLong)) {
        return true;
      }
    }
    return false;
  }

  private List<Sample> latest() {
    List<Sample> usable = history.usable();
    return usable.subList(Math.max(0, usable.size() - LATEST), usable.size());
  }

  private double response(Sample sample, int output) {
    double value = scales.outputs().get(output).value(sample.output(output));
    return history.isConstraint(output)
        ? history.constraints().get(output - 1).response(value)
        : value;
  }
}
