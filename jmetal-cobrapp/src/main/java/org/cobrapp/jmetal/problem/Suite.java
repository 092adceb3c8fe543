package org.cobrapp.jmetal.problem;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.task.InvalidInputException;

/** A benchmark: numbered functions with instances, whose optima or fronts are known. */
public interface Suite {
  /** Returns the name, which begins each of its problems' ids. */
  String name();

  /** Returns how runs on this suite are scored. */
  Score score();

  /** Returns the functions' numbers, in order. */
  List<Integer> functions();

  /** Returns named sets of functions, such as {@code test} and {@code train}. */
  default Map<String, List<Integer>> subsets() {
    return Map.of();
  }

  /** Returns a function's name for readers. */
  String label(int function);

  /**
   * Returns the name that kindred functions share; the function's label unless overridden.
   *
   * @since 0.2
   */
  default String family(int function) {
    return label(function);
  }

  /**
   * Returns a problem, which is safe to evaluate from several threads. A suite whose functions have
   * fixed sizes ignores the dimension.
   *
   * @throws InvalidInputException if the suite has no such problem
   */
  ConstrainedProblem problem(int function, int dimension, int instance);

  /**
   * Returns the problem whose {@code name()} is this id. Unless overridden, ids have COCO's form.
   *
   * @throws InvalidInputException if the suite has no such problem
   */
  default ConstrainedProblem problem(String id) {
    Matcher parts =
        Pattern.compile(Pattern.quote(name()) + "_f(\\d{1,9})_i(\\d{1,10})_d(\\d{1,9})")
            .matcher(id);
    if (!parts.matches() || Long.parseLong(parts.group(2)) > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          "'%s' is not an id like %s".formatted(id, problem(functions().get(0), 10, 1).name()));
    }
    return problem(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(3)),
        Integer.parseInt(parts.group(2)));
  }
}
