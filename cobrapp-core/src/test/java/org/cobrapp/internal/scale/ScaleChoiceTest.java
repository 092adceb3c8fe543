package org.cobrapp.internal.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class ScaleChoiceTest {
  private static Scales chosenFor(ToDoubleFunction<double[]> objective) {
    return chosenFor(
        Task.builder().real("x", 1, 100).real("y", 1, 100).real("z", -1, 1).build(), objective);
  }

  private static Scales chosenFor(Task task, ToDoubleFunction<double[]> objective) {
    SearchSpace space = new SearchSpace(task);
    History history = new History(space, 1, task.constraints(), 20);
    RandomGenerator random = new SplittableRandom(1);
    while (history.size() < 20) {
      double[] x = space.randomPoint(random);
      double[] point = space.unscale(x);
      history.add(
          Sample.of(
              x, Evaluation.of(task, point, Outcome.of(objective.applyAsDouble(point))), task));
    }
    return ScaleChoice.of(history, Optional.empty());
  }

  @Test
  void aProductOfPowersTakesEveryLogarithm() {
    Scales scales = chosenFor(x -> x[0] / Math.pow(x[1], 3));

    assertThat(scales.logarithmic()).containsExactlyInAnyOrder(0, 1);
    assertThat(scales.outputs().get(0).isLinear()).isFalse();
  }

  @Test
  void aParabolaTakesNone() {
    Scales scales =
        chosenFor(x -> 1 + Math.pow(x[0] - 40, 2) + Math.pow(x[1] - 70, 2) + x[2] * x[2]);

    assertThat(scales.logarithmic()).isEmpty();
    assertThat(scales.outputs().get(0).isLinear()).isTrue();
  }

  @Test
  void eachVariableHasItsOwnScale() {
    assertThat(chosenFor(x -> Math.exp(x[0] / 20) / x[1]).logarithmic()).containsExactly(1);
  }

  @Test
  void aLinearCostIsKnownExactlyOnLogarithmicAxes() {
    Scales scales = chosenFor(x -> 3 * x[0] + x[1] + 5 * x[2] + 7);

    assertThat(scales.logarithmic()).containsExactlyInAnyOrder(0, 1);
    assertThat(scales.planes()).extracting(LinearOutput::output).containsExactly(0);
    assertThat(chosenFor(x -> 3 * x[0] + x[1] + 1e-6 * x[1] * x[1]).planes()).isEmpty();
  }

  @Test
  void axesThatTheSamplesDoNotSpanMakeNoPlaneOfACurve() {
    Task task = Task.builder().choices("c", "a", "b", "c").real("x", 1, 100).build();

    assertThat(chosenFor(task, x -> (1 + x[0]) / x[1]).planes()).isEmpty();
  }

  @Property(tries = 100, seed = "1")
  void aConstraintsScaleKeepsItsSignAndCanBeUndone(
      @ForAll @DoubleRange(min = 0.01, max = 50) double ratio, @ForAll boolean lowerLimit) {
    OutputScale scale = OutputScale.logOfExcess(lowerLimit ? 250 : -250);
    double excess = (lowerLimit ? -250 : 250) * (ratio - 1);

    assertThat(scale.modelled(excess))
        .isCloseTo((lowerLimit ? -1 : 1) * Math.log(ratio), within(1e-12));
    assertThat(scale.value(scale.modelled(excess))).isCloseTo(excess, within(1e-9));
  }
}
