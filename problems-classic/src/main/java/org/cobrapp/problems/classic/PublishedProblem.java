package org.cobrapp.problems.classic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * A problem as published, which a start makes an instance.
 *
 * @param optimum the best known objective; none where there are several objectives
 * @param formula takes x numbered from 1, as the papers do, and gives the objectives and what the
 *     constraints limit
 */
record PublishedProblem(
    String name,
    OptionalDouble optimum,
    int objectives,
    List<Variable> variables,
    List<Constraint> constraints,
    Function<double[], Outcome> formula) {
  /** The band within which CEC 2006 takes an equality as met. */
  private static final double TOLERANCE = 1e-4;

  /** Makes a problem with one objective. */
  PublishedProblem(
      String name,
      double optimum,
      List<Variable> variables,
      List<Constraint> constraints,
      Function<double[], Outcome> formula) {
    this(name, OptionalDouble.of(optimum), 1, variables, constraints, formula);
  }

  /** Makes a problem with several objectives. */
  PublishedProblem(
      String name,
      int objectives,
      double[] lower,
      double[] upper,
      List<Constraint> constraints,
      Function<double[], Outcome> formula) {
    this(name, OptionalDouble.empty(), objectives, reals(lower, upper), constraints, formula);
  }

  /** Makes a problem in the standard form: so many g ≤ 0, and then so many h = 0. */
  PublishedProblem(
      String name,
      double optimum,
      double[] lower,
      double[] upper,
      int inequalities,
      int equalities,
      Function<double[], Outcome> formula) {
    this(
        name,
        optimum,
        reals(lower, upper),
        Stream.concat(
                atMost(inequalities, 0).stream(),
                IntStream.rangeClosed(1, equalities)
                    .mapToObj(i -> Constraint.equality("h" + i, TOLERANCE)))
            .toList(),
        formula);
  }

  /** Returns the real variables x1, x2 and so on. */
  static List<Variable> reals(double[] lower, double[] upper) {
    return IntStream.range(0, lower.length)
        .mapToObj(i -> Variable.real("x" + (i + 1), lower[i], upper[i]))
        .toList();
  }

  /** Returns the constraints g1, g2 and so on, which share an upper limit. */
  static List<Constraint> atMost(int count, double limit) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> Constraint.atMost("g" + i, limit))
        .toList();
  }

  /** Returns the problem with a start that is uniform in the box. */
  ConstrainedProblem instance(String id, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Task.Builder task = Task.builder();
    variables.forEach(task::variable);
    constraints.forEach(task::constraint);
    if (objectives > 1) {
      IntStream.rangeClosed(1, objectives).forEach(k -> task.minimize("f" + k));
    }
    task.start(
        variables.stream()
            .mapToDouble(v -> v.nearest(v.lower() + random.nextDouble() * (v.upper() - v.lower())))
            .toArray());
    return new Instance(id, task.build(), this);
  }

  @SuppressWarnings("serial")
  private static final class Instance extends AbstractConstrainedProblem {
    private final PublishedProblem published;

    Instance(String id, Task task, PublishedProblem published) {
      super(id, task);
      this.published = published;
    }

    /** Returns what is serialized in its place. */
    private Object writeReplace() {
      return new SerializedProblem(name());
    }

    @Override
    public OptionalDouble optimum() {
      return published.optimum;
    }

    @Override
    public Optional<double[][]> referenceFront() {
      return published.objectives > 1
          ? Optional.of(FrontResources.read(published.name))
          : Optional.empty();
    }

    @Override
    protected Outcome outcomeAt(double[] point) {
      double[] x = new double[1 + point.length];
      System.arraycopy(point, 0, x, 1, point.length);
      return published.formula.apply(x);
    }
  }
}
