package org.cobrapp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs on problems whose front, and its hypervolume, are known in closed form. */
class SeveralObjectivesTest {
  /** The front of {@link #parabola} is (t, (1 − t)²), which leaves 1/3 of the unit square. */
  private static final double PARABOLA = 1.1 * 1.1 - 1.0 / 3;

  private static Task.Builder square() {
    return Task.builder().real("x", 0, 1).real("y", 0, 1).minimize("f1").minimize("f2");
  }

  private static double[] parabola(double[] x) {
    return new double[] {x[0], Math.pow(1 - x[0], 2) + 2 * Math.pow(x[1] - 0.3, 2)};
  }

  private static Result run(Task.Builder task, int budget, BlackBox blackBox) {
    return Optimizer.builder(task.build()).budget(budget).build().minimize(blackBox);
  }

  private static void assertReaches(double share, double volume, ParetoFront front) {
    double reached = front.hypervolume(1.1, 1.1) / volume;
    assertTrue(reached > share && reached <= 1, "The share is " + reached);
  }

  @Test
  void findsAConcaveFrontOnAConstraint() {
    Result result =
        run(square().atLeast("radius", 1), 30, x -> Outcome.of(x, Math.hypot(x[0], x[1])));
    assertReaches(0.92, 1.1 * 1.1 - Math.PI / 4, result.front());
  }

  @Test
  void findsBothPiecesOfADisconnectedFront() {
    Result result =
        run(square().atLeast("gap", 0.2), 30, x -> Outcome.of(parabola(x), Math.abs(x[0] - 0.4)));
    // Over the gap from 0.2 to 0.6, the height stays at 0.8².
    double lost = 0.4 * 0.64 - (Math.pow(0.8, 3) - Math.pow(0.4, 3)) / 3;
    assertReaches(0.97, PARABOLA - lost, result.front());
  }

  @Test
  void followsAnEquality() {
    Result result =
        run(
            square().equality("circle", 1e-4),
            40,
            x -> Outcome.of(x, Math.hypot(1 - x[0], 1 - x[1]) - 1));
    assertReaches(0.97, 0.21 + Math.PI / 4, result.front());
  }

  @Test
  void learnsPowerLawsWhoseLimitsWereSubtracted() {
    Task.Builder beam =
        Task.builder()
            .real("width", 0.1, 10)
            .real("depth", 0.1, 10)
            .minimize("area")
            .maximize("stiffness")
            .inequality("slenderness")
            .inequality("stress");
    Result result =
        run(
            beam,
            30,
            x ->
                Outcome.of(
                    new double[] {x[0] * x[1], x[0] * Math.pow(x[1], 3)},
                    x[1] / x[0] - 4,
                    1600 / (x[0] * x[1] * x[1]) - 100));
    // The lightest beam is 1 by 4, where both limits bind, and the stiffest is 10 by 10.
    List<Evaluation> extremes = result.front().extremes();
    assertArrayEquals(new double[] {1, 4}, extremes.get(0).point(), 0.2);
    assertArrayEquals(new double[] {10, 10}, extremes.get(1).point(), 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void coversASimplex(int objectives) {
    Task.Builder task = Task.builder().atLeast("sum", 1);
    IntStream.range(0, objectives).forEach(i -> task.real("x" + i, 0, 1).minimize("f" + i));
    ParetoFront front = run(task, 40, x -> Outcome.of(x, Arrays.stream(x).sum())).front();
    double[] reference = new double[objectives];
    Arrays.fill(reference, 1.1);
    double simplex = objectives == 3 ? 1.0 / 6 : 1.0 / 120;
    assertTrue(front.hypervolume(reference) > 0.92 * (Math.pow(1.1, objectives) - simplex));
  }

  @Test
  void findsEveryWholeDesignOfTheFront() {
    Task.Builder task =
        Task.builder().integer("n", 0, 7).integer("k", -9, 9).minimize("f1").maximize("f2");
    Result result =
        run(task, 25, x -> Outcome.of(new double[] {x[0] + Math.pow(x[1] - 3, 2) * 9, x[0]}));
    assertEquals(
        IntStream.rangeClosed(0, 7).mapToObj(n -> "[" + n + ".0, 3.0]").toList(),
        result.front().stream().map(e -> Arrays.toString(e.point())).toList());
  }

  @Test
  void takesEachChoiceWhereItIsBest() {
    double[][] shifts = {{0.5, 0.5}, {0, 0.3}, {0.4, 0.6}, {0.3, 0}};
    Result result =
        run(
            square().choices("material", "lead", "steel", "wood", "titanium"),
            35,
            x -> {
              double[] costs = parabola(x);
              Arrays.setAll(costs, i -> costs[i] + shifts[(int) x[2]][i]);
              return Outcome.of(costs);
            });
    assertEquals(
        Set.of(1.0, 3.0),
        result.front().stream().map(e -> e.point()[2]).collect(Collectors.toSet()));
  }

  @Test
  void usesFormulasAndNeverBreaksOne() {
    Task.Builder task =
        Task.builder()
            .real("x", 0, 1)
            .real("y", 0, 1)
            .objective(Objective.minimize("f1").computedBy(x -> x[0]))
            .minimize("f2")
            .constraint(Constraint.atLeast("radius", 1), x -> Math.hypot(x[0], x[1]));
    Result result = run(task, 25, x -> Outcome.of(new double[] {0, x[1]}));
    assertTrue(result.evaluations().stream().allMatch(Evaluation::isFeasible));
    assertReaches(0.92, 1.1 * 1.1 - Math.PI / 4, result.front());
  }

  @Test
  void learnsWhereTheBlackBoxFails() {
    Result result =
        run(square(), 50, x -> x[0] + x[1] < 0.8 ? Outcome.failed("diverged") : Outcome.of(x));
    assertReaches(0.9, 1.1 * 1.1 - 0.8 * 0.8 / 2, result.front());
  }

  @Test
  void goesOnAfterRandomFailuresAndPartialOutcomes() {
    SplittableRandom random = new SplittableRandom(1);
    Result result =
        run(
            square(),
            40,
            x ->
                switch (random.nextInt(8)) {
                  case 0 -> Outcome.failed("no licence");
                  case 1 -> Outcome.of(new double[] {x[0], Double.NaN});
                  default -> Outcome.of(parabola(x));
                });
    assertReaches(0.95, PARABOLA, result.front());
  }

  @Test
  void findsTrulyGoodDesignsUnderNoise() {
    SplittableRandom random = new SplittableRandom(1);
    BlackBox noisy =
        x ->
            Outcome.of(Arrays.stream(parabola(x)).map(f -> random.nextGaussian(f, 0.02)).toArray());
    Task task = square().build();
    List<Evaluation> truth =
        run(square(), 50, noisy).front().stream()
            .map(e -> Evaluation.of(task, e.point(), Outcome.of(parabola(e.point()))))
            .toList();
    assertReaches(0.94, PARABOLA, ParetoFront.of(task, truth));
  }

  @Test
  void fourWorkersSpreadOverTheFront() {
    Optimizer optimizer = Optimizer.builder(square().build()).budget(32).build();
    Deque<Trial> running = new ArrayDeque<>();
    while (!optimizer.isDone()) {
      while (running.size() < 4 && optimizer.canAsk()) {
        running.add(optimizer.ask());
      }
      Trial oldest = running.remove();
      optimizer.tell(oldest, Outcome.of(parabola(oldest.point())));
    }
    assertReaches(0.96, PARABOLA, optimizer.result().front());
  }

  @Test
  void aRunThatIsToldAnEarlierOneGoesOnAsThatDid() {
    Task.Builder task = square().atLeast("radius", 0.6);
    BlackBox blackBox = x -> Outcome.of(parabola(x), Math.hypot(x[0], x[1]));
    List<Evaluation> whole = run(task, 20, blackBox).evaluations();
    Optimizer resumed = Optimizer.builder(task.build()).budget(20).build();
    whole.subList(0, 13).forEach(e -> resumed.tell(e.point(), e.outcome()));
    assertEquals(whole.toString(), resumed.minimize(blackBox).evaluations().toString());
  }

  @Test
  void aWarmStartWithALargeFrontIsExtended() {
    Task task = square().build();
    List<Evaluation> half =
        IntStream.range(0, 200)
            .mapToObj(k -> new double[] {k / 400.0, 0.3})
            .map(x -> Evaluation.of(task, x, Outcome.of(parabola(x))))
            .toList();
    Optimizer optimizer = Optimizer.builder(task).warmStart(half).budget(20).build();
    assertReaches(0.98, PARABOLA, optimizer.minimize(x -> Outcome.of(parabola(x))).front());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e8, 1e200})
  void needsNoScale(double unit) {
    Result result =
        run(square(), 20, x -> Outcome.of(new double[] {x[0], unit * (parabola(x)[1] - 5)}));
    assertTrue(result.front().hypervolume(1.1, -3.9 * unit) > 0.95 * PARABOLA * unit);
  }

  @Test
  void objectivesThatDoNotConflictShareOneBestDesign() {
    Function<double[], Double> bowl = x -> Math.pow(x[0] - 0.7, 2) + Math.pow(x[1] - 0.2, 2);
    for (double weight : new double[] {0, 3}) {
      BlackBox aligned = x -> Outcome.of(new double[] {bowl.apply(x), weight * bowl.apply(x)});
      ParetoFront front = run(square(), 25, aligned).front();
      assertArrayEquals(new double[] {0.7, 0.2}, front.knee().orElseThrow().point(), 0.01);
    }
  }

  @Test
  void nearsTheLeastViolationWhereNothingIsFeasible() {
    Result result = run(square().inequality("g"), 25, x -> Outcome.of(x, 1 + parabola(x)[1]));
    assertEquals(List.of(), result.front());
    assertEquals(
        1, result.evaluations().stream().mapToDouble(Evaluation::violation).min().orElse(0), 0.02);
  }

  @Test
  void refusesTheOptionsForOneObjective() {
    Optimizer.Builder builder =
        Optimizer.builder(square().build()).selector(ModelSelector.random());
    assertThrows(InvalidInputException.class, builder::build);
  }
}
