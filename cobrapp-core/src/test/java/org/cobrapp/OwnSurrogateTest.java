package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.surrogate.Surrogate;
import org.cobrapp.task.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OwnSurrogateTest {
  private record Own(String name, BiFunction<List<double[]>, double[], Fit> fitting)
      implements Surrogate {
    @Override
    public Fit fit(List<double[]> points, double[] values) {
      return fitting.apply(points, values);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmConvergesOnASurrogateWithoutAGradient(Algorithm algorithm) {
    AtomicInteger fits = new AtomicInteger();
    Surrogate own =
        new Own(
            "own",
            (points, values) -> {
              fits.incrementAndGet();
              return Surrogate.quadratic().fit(points, values)::value;
            });

    Evaluation best = options(algorithm, Pool.of(own)).build().minimize(Tasks::halfPlane).best();

    assertThat(best.outcome().objective()).isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-3));
    assertThat(fits).hasValueGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(names = {"SACOBRA", "TR_COBRA_PLUS_PLUS"})
  void itGetsTheSamplesThatItIsPromisedAlsoAmongFailures(Algorithm algorithm) {
    Surrogate strict =
        new Own(
            "strict",
            (points, values) -> {
              assertThat(points).hasSameSizeAs(values).isNotEmpty();
              assertThat(points.stream().map(Arrays::toString)).doesNotHaveDuplicates();
              assertThat(points.stream().flatMapToDouble(Arrays::stream))
                  .allMatch(x -> Math.abs(x) <= 1 + 1e-12);
              assertThat(Arrays.stream(values)).allMatch(value -> value >= 0 && value <= 1);
              return Surrogate.quadratic().fit(points, values);
            });

    assertThat(options(algorithm, Pool.of(strict)).build().minimize(Tasks::rugged).evaluations())
        .hasSize(30);
  }

  @ParameterizedTest
  @EnumSource(names = {"COBRA_PLUS_PLUS", "TR_COBRA_PLUS_PLUS"})
  void aRunWithAMixedPoolResumesExactly(Algorithm algorithm) {
    Optimizer.Builder options =
        options(algorithm, algorithm.pool().with(Surrogate.kriging(), Surrogate.quadratic()))
            .budget(18);
    Result whole = options.build().minimize(Tasks::rugged);

    Optimizer resumed = options.build();
    whole.evaluations().subList(0, 12).forEach(told -> resumed.tell(told.point(), told.outcome()));

    assertThat(Tasks.points(resumed.minimize(Tasks::rugged))).isEqualTo(Tasks.points(whole));
  }

  @Test
  void aBrokenSurrogateIsNamedAndWhatWasEvaluatedStays() {
    Optimizer optimizer =
        options(Algorithm.SACOBRA, Pool.of(new Own("broken", (points, values) -> x -> Double.NaN)))
            .build();

    assertThatThrownBy(() -> optimizer.minimize(Tasks::halfPlane))
        .hasMessageContaining("Surrogate 'broken' gives NaN");
    assertThat(optimizer.result().evaluations()).hasSize(5);
    assertThatThrownBy(() -> Pool.of(new Own("two words", (points, values) -> x -> 0)))
        .hasMessageContaining("must be one word");
  }

  @Test
  void theShippedPolicyDoesNotServeALargerPool() {
    Algorithm algorithm = Algorithm.COBRA_PLUS_PLUS;

    assertThatThrownBy(
            options(algorithm, algorithm.pool().with(Surrogate.kriging()))
                    .selector(Policy.shipped("cobra++", 2))
                ::build)
        .hasMessageContaining("kriging]; train one for this pool");
  }

  private static Optimizer.Builder options(Algorithm algorithm, Pool pool) {
    return Optimizer.builder(Tasks.halfPlane()).algorithm(algorithm).pool(pool).budget(30);
  }
}
