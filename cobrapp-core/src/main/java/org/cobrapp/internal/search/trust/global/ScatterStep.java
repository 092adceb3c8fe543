package org.cobrapp.internal.search.trust.global;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.space.ScaledBox;

/**
 * A sample for the {@link Trend} alone. A search's own samples are too near each other to tell the
 * bowl from its ripples.
 *
 * @param done called once the sample is in the history
 */
@SuppressWarnings("ArrayRecordComponent")
record ScatterStep(History history, double[] centre, Runnable done) implements Search.Step {
  /**
   * The offset along every axis: wider shows the slope better, narrower keeps to the bowl's bottom.
   */
  private static final double REACH = 0.5;

  private static final int CANDIDATES = 30;

  /** Of some random corners of a box about the centre, takes that where the trend is least sure. */
  @Override
  public double[] propose(List<double[]> pending, RandomGenerator random) {
    Trend trend = new Trend(history, centre);
    return FailureModel.worthiest(
        history, Stream.generate(() -> corner(random)).limit(CANDIDATES).toList(), trend::doubt);
  }

  /** Offsets vary in length, so that they do not all meet the same phase of the ripples. */
  private double[] corner(RandomGenerator random) {
    return history
        .space()
        .nearest(
            ScaledBox.clamp(
                Vectors.of(
                    centre.length,
                    i ->
                        centre[i]
                            + (random.nextBoolean() ? 1 : -1)
                                * REACH
                                * random.nextDouble(0.7, 1.3))));
  }

  @Override
  public void learn() {
    done.run();
  }
}
