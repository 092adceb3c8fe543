package org.cobrapp.internal.search.trust.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class RipplesTest {
  private static final Task TASK =
      Task.builder().real("x", -1, 1).real("y", -1, 1).real("z", -1, 1).build();
  private static final double[] BOTTOM = {0.2, -0.3, 0.1};

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void ripplesAreToldFromIllConditioning() {
    ToDoubleFunction<double[]> valley =
        x -> 1e6 * Math.pow(x[0] + x[1], 2) + x[1] * x[1] + x[2] * x[2];

    assertThat(IntStream.range(0, 10).filter(k -> new RippleDetector(descent(valley)).isRough()))
        .isEmpty();
    assertThat(
            IntStream.range(0, 10)
                .filter(k -> new RippleDetector(descent(RipplesTest::rippled)).isRough()))
        .hasSizeGreaterThan(7);
  }

  @Test
  void theTrendOfABowlIsTheBowl() {
    History history = descent(RipplesTest::bowl);

    assertThat(new Trend(history, new double[3]).bowl().gradient(BOTTOM))
        .containsExactly(new double[3], within(0.02));
  }

  @Test
  void scatteredSamplesShowTheBottomBeneathTheRipples() {
    History history = descent(RipplesTest::rippled);
    double[] centre = new double[3];
    double[] far = {0.8, 0.8, -0.8};
    double before = new Trend(history, centre).doubt(far);

    for (int k = 0; k < 30; k++) {
      add(
          history,
          new ScatterStep(history, centre, () -> {}).propose(List.of(), random),
          RipplesTest::rippled);
    }

    Trend trend = new Trend(history, centre);
    assertThat(trend.doubt(far)).isLessThan(before);
    for (int axis = 0; axis < 3; axis++) {
      double[] step = Vectors.axis(3, axis, 0.25);
      assertThat(trend.bowl().gradient(Vectors.plus(BOTTOM, 1, step))[axis]).isPositive();
      assertThat(trend.bowl().gradient(Vectors.plus(BOTTOM, -1, step))[axis]).isNegative();
    }
  }

  private static double bowl(double[] x) {
    return Math.pow(Vectors.distance(x, BOTTOM), 2);
  }

  private static double rippled(double[] x) {
    return bowl(x) - 0.2 * Arrays.stream(x).map(value -> Math.cos(40 * value)).sum();
  }

  /** Returns samples that close in on a point, as a local search's do. */
  private History descent(ToDoubleFunction<double[]> objective) {
    History history = new History(new SearchSpace(TASK), 1, TASK.constraints(), 100);
    for (int k = 0; k < 30; k++) {
      double radius = Math.pow(0.9, k);
      add(history, random.doubles(3, -radius, radius).toArray(), objective);
    }
    return history;
  }

  private static void add(History history, double[] x, ToDoubleFunction<double[]> objective) {
    history.add(Sample.of(x, Evaluation.of(TASK, x, Outcome.of(objective.applyAsDouble(x))), TASK));
  }
}
