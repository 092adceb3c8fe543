package org.cobrapp.problems.classic;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;

/** A suite of problems with fixed sizes, in which an instance is a start point. */
final class FixedSizeSuite implements Suite {
  private final String name;
  private final Map<String, List<Integer>> subsets;
  private final List<PublishedProblem> definitions;

  FixedSizeSuite(
      String name, Map<String, List<Integer>> subsets, List<PublishedProblem> definitions) {
    this.subsets = subsets;
    this.name = name;
    this.definitions = definitions;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Score score() {
    return definitions.get(0).objectives() > 1 ? Score.HYPERVOLUME : Score.CORRECT_DIGITS;
  }

  @Override
  public Map<String, List<Integer>> subsets() {
    return subsets;
  }

  @Override
  public List<Integer> functions() {
    return IntStream.rangeClosed(1, definitions.size()).boxed().toList();
  }

  @Override
  public String label(int function) {
    return definition(function).name();
  }

  @Override
  public ConstrainedProblem problem(int function, int dimension, int instance) {
    if (instance < 1) {
      throw new InvalidInputException(
          "%s has no instance %s; choose 1 or more".formatted(name, instance));
    }
    return definition(function)
        .instance(
            stem(function) + String.format(Locale.ROOT, "%02d", instance),
            1000L * function + instance);
  }

  @Override
  public ConstrainedProblem problem(String id) {
    for (int function : functions()) {
      String instance = id.startsWith(stem(function)) ? id.substring(stem(function).length()) : "";
      if (instance.matches("\\d{1,10}") && Long.parseLong(instance) <= Integer.MAX_VALUE) {
        return problem(function, 0, Integer.parseInt(instance));
      }
    }
    throw new InvalidInputException(
        "%s has no problem '%s'; its ids are like %s01".formatted(name, id, stem(1)));
  }

  private String stem(int function) {
    return name + "_" + label(function).toLowerCase(Locale.ROOT).replace(' ', '-') + "_i";
  }

  private PublishedProblem definition(int function) {
    if (function < 1 || function > definitions.size()) {
      throw new InvalidInputException(
          "%s has no function %s; choose from 1 to %s"
              .formatted(name, function, definitions.size()));
    }
    return definitions.get(function - 1);
  }
}
