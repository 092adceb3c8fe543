package org.cobrapp.problems.generated;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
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

  private static final int MAX_DIMENSION = 1000;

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
    if (dimension < 2 || dimension > MAX_DIMENSION || instance < 1) {
      throw new InvalidInputException(
          "%s has no dimension %s with instance %s; choose 2 to %s, and 1 or more"
              .formatted(NAME, dimension, instance, MAX_DIMENSION));
    }
    String id =
        String.format(Locale.ROOT, "%s_f%d_i%02d_d%02d", NAME, function, instance, dimension);
    long seed = ((long) instance << 32) + 100L * dimension + function;
    return GeneratedProblem.draw(
        id, kind(function), new Draw(dimension, new Random(new SplittableRandom(seed).nextLong())));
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
    return IntStream.rangeClosed(1, Kind.values().length).boxed().toList();
  }

  @Override
  public String label(int function) {
    return "f" + function + " " + kind(function).name().toLowerCase(Locale.ROOT);
  }

  @Override
  public ConstrainedProblem problem(int function, int dimension, int instance) {
    return of(function, dimension, instance);
  }

  private static Kind kind(int function) {
    if (function < 1 || function > Kind.values().length) {
      throw new InvalidInputException(
          "%s has no function %s; choose from 1 to %s"
              .formatted(NAME, function, Kind.values().length));
    }
    return List.of(Kind.values()).get(function - 1);
  }
}
