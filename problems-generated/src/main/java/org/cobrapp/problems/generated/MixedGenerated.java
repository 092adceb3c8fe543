package org.cobrapp.problems.generated;

import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable.Kind;

/**
 * Random problems with steps, value lists and choices. Each instance is a new problem, with a
 * random start and the optimum 0, which differs from the optimum of its continuous relaxation.
 *
 * @since 0.2
 */
public final class MixedGenerated implements Suite {
  private static final String NAME = "mixed-generated";

  /** A function, whose variables take these kinds in turn. */
  private record Mixture(String label, List<Kind> kinds) {}

  private static final List<Mixture> MIXTURES =
      List.of(
          new Mixture("steps", List.of(Kind.STEPPED, Kind.REAL)),
          new Mixture("values", List.of(Kind.VALUES, Kind.REAL)),
          new Mixture("choices", List.of(Kind.CHOICES, Kind.REAL, Kind.REAL)),
          new Mixture(
              "every kind", List.of(Kind.CHOICES, Kind.REAL, Kind.STEPPED, Kind.VALUES, Kind.REAL)),
          new Mixture("all discrete", List.of(Kind.CHOICES, Kind.STEPPED, Kind.VALUES)));

  private MixedGenerated() {}

  /**
   * Returns the suite, whose ids are like {@code mixed-generated_f3_i01_d05}. Problems have 2 to
   * 1,000 variables.
   */
  public static Suite suite() {
    return new MixedGenerated();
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
    return IntStream.rangeClosed(1, MIXTURES.size()).boxed().toList();
  }

  @Override
  public String label(int function) {
    return "f" + function + " " + mixture(function).label();
  }

  @Override
  public ConstrainedProblem problem(int function, int dimension, int instance) {
    return MixedProblem.draw(
        mixture(function).kinds(), new RandomFunctions(NAME, function, dimension, instance));
  }

  private static Mixture mixture(int function) {
    if (function < 1 || function > MIXTURES.size()) {
      throw new InvalidInputException(
          "%s has no function %s; choose from 1 to %s".formatted(NAME, function, MIXTURES.size()));
    }
    return MIXTURES.get(function - 1);
  }
}
