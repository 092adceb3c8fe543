package org.cobrapp.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.network.QNetwork;
import org.cobrapp.jmetal.CobraAlgorithm;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.surrogate.Surrogate;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolloutsTest {
  private static final Bowl BOWL = new Bowl(OptionalDouble.of(1));
  private static final Pool POOL = Pool.of(new Uphill(), Surrogate.quadratic());

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @EnumSource(names = {"COBRA_PLUS_PLUS", "TR_COBRA_PLUS_PLUS"})
  void twoEqualModelsGainExactlyTheSameFromAFork(Algorithm algorithm) {
    Pool twins = Pool.of(List.of(Kernel.cubic(), Kernel.cubic(), Kernel.gaussian(0.2)));
    TrainingSetup setup = Training.of(algorithm, List.of(BOWL)).pool(twins).budget(20).setup();

    List<Fork> forks =
        IntStream.range(0, 6)
            .mapToObj(seed -> new ForkedRun(setup, BOWL, state -> 2, seed).fork())
            .flatMap(List::stream)
            .toList();

    assertThat(forks)
        .allSatisfy(fork -> assertThat(fork.gains()[0]).isEqualTo(fork.gains()[1]))
        .anyMatch(fork -> Vectors.range(fork.gains()) > 0.1);
  }

  @Test
  void theScorerRecoversASharedRuleFromGainsThatAlsoShareLuck() {
    UnaryOperator<double[]> rule =
        state ->
            Vectors.of(3, model -> 0.2 * state[8 * model + 6] + (model == 1 ? 0.3 * state[25] : 0));
    List<Fork> forks =
        states(5000).stream()
            .map(
                state -> {
                  double luck = random.nextDouble();
                  return new Fork(
                      state, Arrays.stream(rule.apply(state)).map(gain -> gain + luck).toArray());
                })
            .toList();

    double[] state = states(1).get(0);
    double[] gains = rule.apply(state);
    double mean = Arrays.stream(gains).average().orElseThrow();
    assertThat(new SharedScorer(3, forks).advantages(state))
        .containsExactly(Vectors.of(3, model -> gains[model] - mean), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theNetworkTakesTheRawFeaturesToItsTeachersChoice(boolean extractors) {
    UnaryOperator<double[]> teacher = state -> Vectors.of(3, model -> -state[8 * model]);
    TrainingSetup setup =
        training().pool(POOL.with(Surrogate.kriging())).featureExtractors(extractors).setup();

    QNetwork network = Imitation.of(teacher, states(600), setup, random);

    assertThat(states(100))
        .filteredOn(
            state -> network.best(state) == Vectors.argMin(Vectors.times(-1, teacher.apply(state))))
        .hasSizeGreaterThan(90);
  }

  @Test
  void thePolicyShunsAModelThatMisleads() throws IOException {
    Policy policy = training().epochs(2).run();
    int[] uses = new int[2];

    CobraAlgorithm algorithm =
        new CobraPlusPlusBuilder(BOWL)
            .setPool(POOL)
            .setSelector(
                state -> {
                  uses[policy.choose(state)]++;
                  return policy.choose(state);
                })
            .setMaxEvaluations(25)
            .setSeed(1)
            .build();
    algorithm.run();

    assertThat(uses[1]).isGreaterThan(3 * uses[0]);
  }

  @Test
  void thePolicyIsTheSameResumedAndOnAnyNumberOfThreads(@TempDir Path folder) throws IOException {
    Path checkpoint = folder.resolve("state");
    Policy unbroken = training().epochs(2).run();

    training().checkpoint(checkpoint).epochs(1).run();
    Training resumed = training().checkpoint(checkpoint).threads(3).epochs(2);

    assertThat(resumed.run().checksum()).isEqualTo(unbroken.checksum());
    assertThat(Learner.ofCheckpoint(checkpoint)).contains(Learner.ROLLOUTS);
    assertThatThrownBy(training().checkpoint(checkpoint).learner(Learner.Q_LEARNING)::run)
        .hasMessageContaining("another training");
    byte[] whole = Files.readAllBytes(checkpoint);
    Files.write(checkpoint, Arrays.copyOf(whole, whole.length - 100));
    assertThatThrownBy(resumed::run).hasMessageContaining("is damaged");
  }

  @Test
  void aCheckpointOfFormatTwoGivesItsPolicyAndGoesOn(@TempDir Path folder) throws IOException {
    Path checkpoint =
        Files.copy(Path.of("src/test/resources/format-2.checkpoint"), folder.resolve("state"));
    Training training = training().checkpoint(checkpoint);

    Policy stored = training.epochs(1).run();

    assertThat(stored.checksum()).isEqualTo("aacfc97e");
    assertThat(training.epochs(2).run().notes().get("returns"))
        .startsWith(stored.notes().get("returns") + " ");
  }

  @Test
  void thePolicyIsThatOfTheBestEpoch() throws IOException {
    Training training = training().validation(Collections.nCopies(3, BOWL));
    Policy policy = training.epochs(3).run();
    double[] returns =
        Stream.of(policy.notes().get("returns").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();

    Random seeds = training.setup().random(0);
    double digits =
        Stream.generate(
                () -> training.setup().options(BOWL, seeds.nextLong()).selector(policy).build())
            .limit(3)
            .mapToDouble(optimizer -> new ScoredRun(optimizer, BOWL).advance(25).digits())
            .average()
            .orElseThrow();

    assertThat(digits).isCloseTo(Arrays.stream(returns).max().orElseThrow(), within(0.005));
  }

  @Test
  void whatRolloutsCannotUseIsRefused() {
    List<Bowl> unknown = List.of(new Bowl(OptionalDouble.empty()));

    assertThatThrownBy(
            Training.of(Algorithm.COBRA_PLUS_PLUS, unknown).learner(Learner.ROLLOUTS)::run)
        .hasMessageContaining("'bowl' has no known optimum");
    assertThatThrownBy(training().validation(unknown)::run)
        .hasMessageContaining("no known optimum");
    assertThatThrownBy(training().reward(Reward.LITERAL)::run)
        .hasMessageContaining("no other reward");
    assertThatThrownBy(training().budget(5)::run).hasMessageContaining("Nothing was learned");
  }

  private static Training training() {
    return Training.of(Algorithm.COBRA_PLUS_PLUS, Collections.nCopies(12, BOWL))
        .learner(Learner.ROLLOUTS)
        .pool(POOL)
        .budget(25);
  }

  /** Returns states of three models. */
  private List<double[]> states(int count) {
    return Stream.generate(() -> random.doubles(26).toArray()).limit(count).toList();
  }

  private record Uphill() implements Surrogate {
    @Override
    public String name() {
      return "uphill";
    }

    @Override
    public Fit fit(List<double[]> points, double[] values) {
      return Surrogate.quadratic().fit(points, Vectors.times(-1, values));
    }
  }

  @SuppressWarnings("serial")
  private static final class Bowl extends AbstractConstrainedProblem {
    private final OptionalDouble optimum;

    Bowl(OptionalDouble optimum) {
      super("bowl", Task.builder().real("x", -1, 1).real("y", -1, 1).start(1, 1).build());
      this.optimum = optimum;
    }

    @Override
    public OptionalDouble optimum() {
      return optimum;
    }

    @Override
    protected Outcome outcomeAt(double[] p) {
      return Outcome.of(Math.cosh(p[0] - 0.1) + Math.pow(p[1] - p[0], 2));
    }
  }
}
