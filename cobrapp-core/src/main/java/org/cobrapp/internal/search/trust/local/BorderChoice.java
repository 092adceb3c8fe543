package org.cobrapp.internal.search.trust.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.search.FailureModel;

/**
 * A step's problem, with the caution at the borders of the failures that promises most.
 *
 * @param solution the problem's, without margins
 * @param chance the probability that it is inside the borders
 * @param bordered whether the problem has the borders at all
 */
record BorderChoice(
    LocalProblem problem, LocalProblem.Solution solution, double chance, boolean bordered) {
  /** A step that is this likely to be accepted can ignore the borders. */
  static final double SAFE = 0.8;

  /**
   * In standard deviations. Bold steps slide along a border to where it is least known, and careful
   * ones collect the gain that those have shown.
   */
  private static final double[] CAUTIONS = {-0.5, 0.3, 1.2};

  /** Returns the choice with the greatest expected gain, and weighs the merit for it. */
  static BorderChoice best(
      History history, LocalModel model, FailureModel failures, MeritFunction merit) {
    BorderChoice free = of(history, model, failures, List.of());
    if (free.chance() >= SAFE) {
      merit.reweigh(model, free.solution());
      return free;
    }
    List<BorderChoice> choices =
        Arrays.stream(CAUTIONS)
            .mapToObj(c -> of(history, model, failures, failures.borders(c)))
            .toList();
    merit.reweigh(model, choices.get(0).solution());
    ToDoubleFunction<BorderChoice> expected =
        choice ->
            choice.chance()
                * Math.max(
                    0, merit.gain(model.frame().centre(), model.at(choice.solution().point())));
    return choices.stream().max(Comparator.comparingDouble(expected)).orElseThrow();
  }

  private static BorderChoice of(
      History history, LocalModel model, FailureModel failures, List<SmoothFunction> borders) {
    LocalProblem problem = new LocalProblem(history, model, borders);
    LocalProblem.Solution solution = problem.solve();
    return new BorderChoice(
        problem,
        solution,
        failures.chance(model.frame().toBox(solution.point())),
        !borders.isEmpty());
  }
}
