package org.cobrapp.internal.search.front;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.kriging.Warping;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.pareto.Hypervolume;
import org.cobrapp.internal.pareto.OpenRegion;
import org.junit.jupiter.api.Test;

class ExpectedGainTest {
  private final List<double[]> front =
      List.of(new double[] {0, 1, 0.5}, new double[] {1, 0, 0.7}, new double[] {0.6, 0.6, 0});

  /** Its third cost is beyond that objective's pole, 1.7. */
  private final double[] reference = {1.2, 1.1, 1.9};

  private final double[] place = {0.3, 0.4, 0.2};
  private final double[] floor = {-0.1, -1e6, -0.2};
  private final List<OutputScale> scales =
      List.of(OutputScale.LINEAR, new OutputScale(1, -0.5, true), new OutputScale(-1, 2, true));

  /** Objective i has the warped mean x_i, and an error that grows with x_0. */
  private List<OutputModel> models(double error) {
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                new OutputModel(
                    new Warping(0.1, 0.8, scales.get(i)),
                    SmoothFunction.linear(Vectors.axis(3, i, 1), 0),
                    SmoothFunction.linear(Vectors.axis(3, 0, error), error),
                    0))
        .toList();
  }

  private ExpectedGain gain(double error) {
    return new ExpectedGain(
        models(error), new OpenRegion(front, reference), floor, new double[] {1, 2, 4});
  }

  @Test
  void withoutErrorItIsTheGainInHypervolume() {
    double[] costs = models(0).stream().mapToDouble(model -> model.predict(place)).toArray();
    assertEquals(
        Hypervolume.gain(costs, front, reference) / 8, Math.exp(-gain(1e-9).value(place)), 1e-9);
  }

  @Test
  void nothingIsGainedBelowTheFloor() {
    ExpectedGain gain = gain(1e-9);
    double[] onTheFloor = {(floor[0] - 0.1) / 0.8, 0.4, 0.2};
    assertEquals(gain.value(onTheFloor), gain.value(new double[] {-0.9, 0.4, 0.2}), 1e-6);
  }

  @Test
  void itsGradientMatchesDifferences() {
    ExpectedGain gain = gain(0.2);
    for (int i = 0; i < 3; i++) {
      double[] step = Vectors.axis(3, i, 1e-6);
      double rise =
          gain.value(Vectors.plus(place, 1, step)) - gain.value(Vectors.minus(place, step));
      assertEquals(rise / 2e-6, gain.gradient(place)[i], 1e-6);
    }
  }

  @Test
  void studentsDistributionMatchesItsTable() {
    assertEquals(0.975, StudentT.below(2.776445), 1e-7);
    assertEquals(0.001, StudentT.below(-7.173182), 1e-9);
    assertEquals(0.5, StudentT.shortfall(0), 1e-15); // E|T| = 1 with four degrees of freedom
  }
}
