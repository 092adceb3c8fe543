package org.cobrapp.internal.noise;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;

/**
 * Tells noise from ripples and kinks by two samples that are very close: a continuous output hardly
 * differs between them, and a noisy one differs as much as anywhere.
 */
public final class ScatterTest {
  /** The distance, in the scaled box, at which to probe. Single precision still resolves it. */
  public static final double PROBE = 2e-7;

  /** A pair within this distance settles the question. */
  public static final double DECISIVE = 5 * PROBE;

  /** Until there is such a pair, the closest one within this distance is used. */
  private static final double CLOSE = 1e-3;

  /** A pair scatters if it is this many times steeper than any neighbour: ripples are less so. */
  private static final double STEEPER = 30;

  /** A difference under this share of the values may come from the arithmetic alone. */
  private static final double ARITHMETIC = 1e-11;

  /** A sample is compared with this many before it, which bounds the time for a long warm start. */
  private static final int LOOK_BACK = 1000;

  private final History history;

  /** For each output, the standard deviation that the pairs suggest; 0 where it is exact. */
  private final double[] levels;

  private double closest = CLOSE;
  private int read;

  ScatterTest(History history) {
    this.history = history;
    levels = new double[history.outputs()];
  }

  /** Returns whether a pair has been close enough to settle which outputs are noisy. */
  boolean isSettled() {
    update();
    return closest <= DECISIVE;
  }

  /** Returns a rough standard deviation of an output's noise; 0 if none was seen. */
  double level(int output) {
    update();
    return levels[output];
  }

  private void update() {
    for (; read < history.size(); read++) {
      Sample sample = history.samples().get(read);
      for (Sample earlier : history.samples().subList(Math.max(0, read - LOOK_BACK), read)) {
        if (isNearerThanAnyPair(sample.x(), earlier.x())) {
          compare(sample, earlier);
        }
      }
    }
  }

  /** Replicates count at any time. */
  private boolean isNearerThanAnyPair(double[] a, double[] b) {
    double limit = closest > DECISIVE ? closest : 0;
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > limit) {
        return false;
      }
    }
    return Vectors.distance(a, b) <= limit;
  }

  private void compare(Sample a, Sample b) {
    double distance = Vectors.distance(a.x(), b.x());
    boolean replicates = distance == 0;
    if (!history.isUsable(a) || !history.isUsable(b)) {
      return;
    }
    List<Sample> around = neighbours(a);
    for (int output = 0; output < levels.length; output++) {
      double difference = Math.abs(a.output(output) - b.output(output));
      double steepest = slopes(a, around.stream(), output).max().orElse(0);
      // The neighbours may all lie on a constraint, along which it is flat.
      Stream<Sample> design = history.usable().stream().limit(history.dimension() + 1L);
      double typical =
          Vectors.median(slopes(a, design, output).filter(s -> s > difference).toArray());
      double slope = Math.max(steepest, typical);
      double explained =
          STEEPER * slope * distance + ARITHMETIC * Math.max(slope, Math.abs(a.output(output)));
      double level = difference > explained ? difference / Math.sqrt(2) : 0;
      levels[output] = replicates ? Math.max(levels[output], level) : level;
    }
    closest = Math.min(closest, distance);
  }

  private List<Sample> neighbours(Sample centre) {
    List<Sample> around = new ArrayList<>();
    for (Iterator<Sample> rest = history.informativeNear(centre.x()).iterator();
        rest.hasNext() && around.size() < 2 * history.dimension() + 2; ) {
      Sample sample = rest.next();
      if (sample.isComplete() && Vectors.distance(sample.x(), centre.x()) > CLOSE) {
        around.add(sample);
      }
    }
    return around;
  }

  private static DoubleStream slopes(Sample centre, Stream<Sample> others, int output) {
    return others
        .filter(s -> Vectors.distance(s.x(), centre.x()) > CLOSE)
        .mapToDouble(
            s ->
                Math.abs(s.output(output) - centre.output(output))
                    / Vectors.distance(s.x(), centre.x()));
  }
}
