package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.UnaryOperator;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;

/** Power laws over wide bounds, of which the user declares nothing. */
class ScalesTest {
  /** Lagrange's conditions for min Σ x_i with Σ c_i / x_i ≤ 1 give (Σ √c_i)². */
  private static final double LEAST = Math.pow(1 + 2 + 3, 2);

  private static double cost(double[] x) {
    return x[0] + x[1] + x[2];
  }

  private static double ratio(double[] x) {
    return 1 / x[0] + 4 / x[1] + 9 / x[2];
  }

  private static Task.Builder sizes(UnaryOperator<Variable> declaration) {
    Task.Builder builder = Task.builder();
    for (String name : new String[] {"a", "b", "c"}) {
      builder.variable(declaration.apply(Variable.real(name, 1e-3, 1e5)));
    }
    return builder;
  }

  @Test
  void aSumOfPowersIsSolvedOverEightDecades() {
    Task task = sizes(v -> v).atMost("stress", 250).build();

    Evaluation best =
        Optimizer.builder(task)
            .budget(60)
            .build()
            .minimize(x -> Outcome.of(cost(x), 250 * ratio(x)))
            .best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isCloseTo(LEAST, withinPercentage(1e-3));
  }

  @Test
  void soIsALowerLimitThatIsGivenOnlyAsAnExcess() {
    Task task = sizes(v -> v).inequality("stiffness").build();

    Evaluation best =
        Optimizer.builder(task)
            .budget(60)
            .build()
            .minimize(x -> Outcome.of(cost(x), 1 - 1 / ratio(x)))
            .best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isCloseTo(LEAST, withinPercentage(1e-3));
  }

  @Test
  void theDesignStartsInTheMiddleOfTheDeclaredScale() {
    Task linear = sizes(Variable::onLinearScale).build();
    Task undeclared = sizes(v -> v).build();

    assertThat(Optimizer.builder(linear).build().ask().point()[0])
        .isCloseTo(5e4, withinPercentage(1e-3));
    assertThat(Optimizer.builder(undeclared).build().ask().point()[0])
        .isCloseTo(10, withinPercentage(1e-3));
  }

  @Test
  void anObjectiveMayChangeItsSignAfterALogarithmWasChosen() {
    Task task = Task.builder().real("x", 0.01, 100).real("y", 0.01, 100).start(90, 90).build();

    Result result =
        Optimizer.builder(task)
            .budget(70)
            .build()
            .minimize(x -> Outcome.of(x[0] + 1 / x[0] + x[1] + 4 / x[1] - 6.01));

    assertThat(result.best().outcome().objective()).isCloseTo(2 + 4 - 6.01, withinPercentage(0.01));
  }
}
