package org.cobrapp.problems.classic;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/**
 * A problem as published. Its formula takes x numbered from 1, as the papers do, and gives the
 * inequalities and then the equalities.
 */
@SuppressWarnings("ArrayRecordComponent")
record Definition(
    String name,
    double optimum,
    double[] lower,
    double[] upper,
    int inequalities,
    int equalities,
    Function<double[], Outcome> formula,
    Set<Integer> integers) {
  /** The band within which CEC 2006 takes an equality as met. */
  private static final double TOLERANCE = 1e-4;

  Definition(
      String name,
      double optimum,
      double[] lower,
      double[] upper,
      int inequalities,
      int equalities,
      Function<double[], Outcome> formula) {
    this(name, optimum, lower, upper, inequalities, equalities, formula, Set.of());
  }

  static double[] at(double... bounds) {
    return bounds;
  }

  static double[] all(int count, double bound) {
    return DoubleStream.generate(() -> bound).limit(count).toArray();
  }

  static double sq(double value) {
    return value * value;
  }

  static double cube(double value) {
    return value * value * value;
  }

  /** Returns Σ term(i) for i from first to last. */
  static double sum(int first, int last, IntToDoubleFunction term) {
    return IntStream.rangeClosed(first, last).mapToDouble(term).sum();
  }

  static double product(int first, int last, IntToDoubleFunction factor) {
    return IntStream.rangeClosed(first, last).mapToDouble(factor).reduce(1, (a, b) -> a * b);
  }

  /** Returns the problem with a start that is uniform in the box. */
  ConstrainedProblem problem(String id, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Task.Builder task = Task.builder();
    double[] start = new double[lower.length];
    for (int i = 0; i < start.length; i++) {
      start[i] = lower[i] + random.nextDouble() * (upper[i] - lower[i]);
      if (integers.contains(i + 1)) {
        task.integer("x" + (i + 1), (long) lower[i], (long) upper[i]);
        start[i] = Math.rint(start[i]);
      } else {
        task.real("x" + (i + 1), lower[i], upper[i]);
      }
    }
    IntStream.rangeClosed(1, inequalities).forEach(i -> task.inequality("g" + i));
    IntStream.rangeClosed(1, equalities).forEach(i -> task.equality("h" + i, TOLERANCE));
    return new Problem(id, task.start(start).build(), this);
  }

  @SuppressWarnings("serial")
  private static final class Problem extends AbstractConstrainedProblem {
    private final Definition definition;

    Problem(String id, Task task, Definition definition) {
      super(id, task);
      this.definition = definition;
    }

    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(definition.optimum);
    }

    @Override
    protected Outcome outcomeAt(double[] point) {
      double[] x = new double[1 + point.length];
      System.arraycopy(point, 0, x, 1, point.length);
      return definition.formula.apply(x);
    }
  }
}
