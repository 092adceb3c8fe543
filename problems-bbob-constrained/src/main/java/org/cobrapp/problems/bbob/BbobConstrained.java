package org.cobrapp.problems.bbob;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;

/**
 * The 54 bbob-constrained functions: nine objectives, each under six sets of constraints, on [−5,
 * 5]^d with a feasible start. Problems have COCO's ids and are safe to share between threads.
 */
public final class BbobConstrained implements Suite {
  private static final String NAME = "bbob-constrained";

  private static final int FUNCTIONS = 54;

  /** COCO stops at 40; beyond this a problem's matrices take seconds to make. */
  private static final int MAX_DIMENSION = 1000;

  /** The families that the COBRA++ paper reports on. The others are for training. */
  private static final Set<ObjectiveFamily> TEST =
      Set.of(
          ObjectiveFamily.SPHERE,
          ObjectiveFamily.ELLIPSOID,
          ObjectiveFamily.BENT_CIGAR,
          ObjectiveFamily.RASTRIGIN);

  private BbobConstrained() {}

  /** Returns the suite, whose subsets are {@code test} and {@code train}. */
  public static Suite suite() {
    return new BbobConstrained();
  }

  /**
   * Returns a problem.
   *
   * @param function 1 to 54
   * @param dimension 2 to 1,000; COCO has 2, 3, 5, 10, 20 and 40
   * @param instance 1 or more; COCO has 1 to 15
   * @throws InvalidInputException if one is out of range
   */
  public static ConstrainedProblem of(int function, int dimension, int instance) {
    require("function", function, 1, FUNCTIONS);
    require("dimension", dimension, 2, MAX_DIMENSION);
    require("instance", instance, 1, Integer.MAX_VALUE);
    String id =
        String.format(Locale.ROOT, "%s_f%03d_i%02d_d%02d", NAME, function, instance, dimension);
    return BbobProblem.of(id, new ProblemKey(function, dimension, instance));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Score score() {
    return Score.RELATIVE_IMPROVEMENT;
  }

  @Override
  public List<Integer> functions() {
    return IntStream.rangeClosed(1, FUNCTIONS).boxed().toList();
  }

  @Override
  public Map<String, List<Integer>> subsets() {
    return functions().stream()
        .collect(
            Collectors.groupingBy(
                f -> TEST.contains(ObjectiveFamily.of(f)) ? "test" : "train",
                TreeMap::new,
                Collectors.toList()));
  }

  @Override
  public String label(int function) {
    return "f" + function + " " + family(function);
  }

  @Override
  public String family(int function) {
    require("function", function, 1, FUNCTIONS);
    return ObjectiveFamily.of(function).label();
  }

  @Override
  public ConstrainedProblem problem(int function, int dimension, int instance) {
    return of(function, dimension, instance);
  }

  private static void require(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          "%s has no %s %s; choose from %s to %s".formatted(NAME, what, value, least, most));
    }
  }
}
