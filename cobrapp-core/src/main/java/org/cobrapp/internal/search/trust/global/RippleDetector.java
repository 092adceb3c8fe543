package org.cobrapp.internal.search.trust.global;

import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.surrogate.PolynomialTail;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.internal.surrogate.RbfInterpolator;
import org.cobrapp.surrogate.Kernel;

/**
 * Tells whether the objective has many small basins: whether its samples are far likelier under a
 * cubic with ripples added than under the cubic alone. The errors of the local models cannot tell,
 * since those of an ill-conditioned function look much the same.
 */
public final class RippleDetector {
  /** The ripples' length in the scaled box, and their variance where the cubic is r³. */
  private static final double LENGTH = 0.1;

  private static final double VARIANCE = 0.3;

  private static final Kernel RIPPLE = Kernel.gaussian(LENGTH);

  /** The gain in −2 ln L that counts as far likelier. */
  private static final double EVIDENCE = 4;

  /** Nearer samples show kinks and rounding, not basins. */
  private static final double SPACING = 0.02;

  /** The test is made again when the history has grown by this factor. */
  private static final double GROWTH = 1.1;

  private final History history;
  private double due;
  private boolean rough;

  public RippleDetector(History history) {
    this.history = history;
  }

  /** Returns whether the samples show ripples. */
  public boolean isRough() {
    if (history.size() >= due && history.formula(0).isEmpty()) {
      due = GROWTH * history.size();
      List<Sample> samples = SpacedSamples.inOrder(history, SPACING);
      rough = samples.size() > history.dimension() + 4 && showRipples(samples);
    }
    return rough;
  }

  /**
   * They must show in the objective as reported too, since a smooth bowl's logarithm has a cusp.
   */
  private boolean showRipples(List<Sample> samples) {
    RbfCentres centres = new RbfCentres(samples.stream().map(Sample::x).toList());
    PolynomialTail plane = PolynomialTail.linear(history.dimension());
    RbfInterpolator smooth = new RbfInterpolator(centres, Kernel.cubic(), plane);
    RbfInterpolator rippled = new RbfInterpolator(centres, new Rippled(centres.spacing()), plane);
    double[] reported =
        samples.stream().mapToDouble(sample -> sample.evaluation().costs()[0]).toArray();
    return Stream.of(Sample.outputs(samples, 0), reported)
        .map(SpacedSamples::normalized)
        .allMatch(values -> smooth.surprise(values) - rippled.surprise(values) > EVIDENCE);
  }

  /** The kernel with ripples, for distances in a unit. */
  private record Rippled(double unit) implements Kernel {
    @Override
    public double value(double r) {
      return Math.pow(r * unit, 3) + ripples(r);
    }

    @Override
    public double derivative(double r) {
      return 3 * r * r * Math.pow(unit, 3) - 2 * r * Math.pow(unit / LENGTH, 2) * ripples(r);
    }

    @Override
    public String name() {
      return "rippled";
    }

    private double ripples(double r) {
      return VARIANCE * RIPPLE.value(r * unit);
    }
  }
}
