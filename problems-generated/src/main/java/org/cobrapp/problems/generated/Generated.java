package org.cobrapp.problems.generated;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;

/**
 * Random problems in eight kinds, with curved constraints, equalities, active bounds, uneven scales
 * and several minima. Each instance is a new problem, with a random start and the optimum 0.
 */
public final class Generated implements Suite {
  private static final String NAME = "generated";

  private Generated() {}

  /** Returns the suite. */
  public static Suite suite() {
    return new Generated();
  }

  /**
   * Returns a problem, such as {@code generated_f3_i01_d05}.
   *
   * @param function 1 to 8
   * @param dimension 2 to 1,000
   * @param instance 1 or more
   * @throws InvalidInputException if one is out of range
   */
  public static ConstrainedProblem of(int function, int dimension, int instance) {
    RandomFunctions draw = new RandomFunctions(NAME, function, dimension, instance);
    return GeneratedProblem.draw(problemFamily(function), draw);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Score score() {
    return Score.CORRECT_DIGITS;
  }

  @Override
  public List<Integer> functions() {
    return IntStream.rangeClosed(1, ProblemFamily.values().length).boxed().toList();
  }

  @Override
  public String label(int function) {
    return "f" + function + " " + problemFamily(function).name().toLowerCase(Locale.ROOT);
  }

  @Override
  public ConstrainedProblem problem(int function, int dimension, int instance) {
    return of(function, dimension, instance);
  }

  private static ProblemFamily problemFamily(int function) {
    if (function < 1 || function > ProblemFamily.values().length) {
      throw new InvalidInputException(
          "%s has no function %s; choose from 1 to %s"
              .formatted(NAME, function, ProblemFamily.values().length));
    }
    return List.of(ProblemFamily.values()).get(function - 1);
  }
}
