package org.cobrapp.internal.search.trust.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class LocalPartsTest {
  @Test
  void theMetricMakesAConstantHessianRoundAndKeepsItsVolume() {
    double[][] hessian = {
      {50.5, 49.5}, {49.5, 50.5}
    }; // eigenvalues 100 along (1, 1) and 1 along (1, −1)
    CurvatureMetric metric = CurvatureMetric.euclidean(2);

    for (int step = 0; step < 500; step++) {
      metric =
          metric.toward(
              Matrices.times(metric.inverse(), Matrices.times(hessian, metric.inverse())));
    }

    assertThat(Vectors.times(metric.matrix(), new double[] {1, 1}))
        .containsExactly(new double[] {Math.sqrt(10), Math.sqrt(10)}, within(1e-6));
    assertThat(Vectors.times(metric.inverse(), new double[] {1, -1}))
        .containsExactly(new double[] {Math.sqrt(10), -Math.sqrt(10)}, within(1e-6));
  }

  @Test
  void theMetricsConditionIsCapped() {
    CurvatureMetric metric = CurvatureMetric.euclidean(2);
    for (int step = 0; step < 500; step++) {
      metric = metric.toward(new double[][] {{1, 0}, {0, 0}});
    }

    assertThat(metric.matrix()[0][0] / metric.matrix()[1][1])
        .isCloseTo(1e4, withinPercentage(1e-3));
  }

  @Test
  void theRadiusDoublesOnGoodLongStepsAndShrinksOnlyOnTellingFailures() {
    TrustRadius radius = new TrustRadius(0.1);
    radius.learn(false, 0.9, 1, true);
    assertThat(radius.length()).isEqualTo(0.2);
    IntStream.range(0, 4).forEach(i -> radius.learn(false, -1, 1, true));
    radius.learn(false, -1, 1, false);
    assertThat(radius.length()).isEqualTo(0.2);
    radius.learn(false, -1, 1, true);
    assertThat(radius.length()).isCloseTo(0.14, within(1e-15));
  }

  @Test
  void aGeometryStepLeavesThePlaneOfTheNeighbours() {
    Task task = Task.builder().real("x", -1, 1).real("y", -1, 1).real("z", -1, 1).build();
    Sample centre =
        Sample.of(new double[3], Evaluation.of(task, new double[3], Outcome.of(0)), task);
    Neighbourhood flat =
        new Neighbourhood(
            List.of(),
            List.of(
                new double[3],
                new double[] {1, 1, 0},
                new double[] {0, 0, 2},
                new double[] {-1, -1, 1}),
            LocalFrame.of(new SearchSpace(task), centre, CurvatureMetric.euclidean(3), 1, false));

    assertThat(Math.abs(Vectors.dot(flat.leastCovered(List.of()), new double[] {1, -1, 0})))
        .isCloseTo(Math.sqrt(2), within(1e-12));
  }
}
