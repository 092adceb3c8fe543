package org.cobrapp.problems.bbob;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/**
 * f(x) = scale · (landscape(z) + offset) subject to half-spaces in z, where z = warp(x − solution).
 */
@SuppressWarnings("serial")
final class BbobProblem extends AbstractConstrainedProblem {
  private static final double BOUND = 5;

  /** COCO keeps the seed of the start's distance this far from the objective's. */
  private static final long START_OFFSET = 412;

  private final ProblemKey instance;
  private final ObjectiveFamily family;
  private final double[] solution;
  private final double offset;
  private final RawObjective landscape;
  private final List<HalfSpace> halfSpaces;

  private BbobProblem(
      String id,
      Task task,
      ProblemKey instance,
      RawObjective landscape,
      List<HalfSpace> halfSpaces) {
    super(id, task);
    this.instance = instance;
    this.landscape = landscape;
    this.halfSpaces = halfSpaces;
    family = ObjectiveFamily.of(instance.function());
    solution = instance.solution();
    offset = instance.offset();
  }

  static BbobProblem of(String id, ProblemKey instance) {
    ObjectiveFamily family = ObjectiveFamily.of(instance.function());
    RawObjective landscape = family.landscape(instance);
    RealVector uphill = towardBorder(instance, landscape.uphill());
    List<HalfSpace> halfSpaces = ConstraintCone.of(instance, uphill);
    Task.Builder task = Task.builder().start(unwarped(instance, family.warp(), uphill));
    IntStream.rangeClosed(1, instance.dimension()).forEach(i -> task.real("x" + i, -BOUND, BOUND));
    IntStream.rangeClosed(1, halfSpaces.size()).forEach(i -> task.inequality("g" + i));
    return new BbobProblem(id, task.build(), instance, landscape, halfSpaces);
  }

  /** Returns what is serialized in its place. */
  private Object writeReplace() {
    return new SerializedProblem(name());
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(objective(new ArrayRealVector(solution.length)));
  }

  @Override
  protected Outcome outcomeAt(double[] x) {
    RealVector z = new ArrayRealVector(x.length);
    for (int i = 0; i < x.length; i++) {
      z.setEntry(i, family.warp().apply(x[i] - solution[i], instance.position(i)));
    }
    return Outcome.of(objective(z), halfSpaces.stream().mapToDouble(g -> g.value(z)).toArray());
  }

  private double objective(RealVector z) {
    return family.scale() * (landscape.height().applyAsDouble(z) + offset);
  }

  /** Stretches a direction to reach from the solution 75 to 100% of the way to the box's border. */
  private static RealVector towardBorder(ProblemKey instance, RealVector direction) {
    double[] solution = instance.solution();
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i < solution.length; i++) {
      double component = direction.getEntry(i);
      reach = Math.min(reach, (Math.copySign(BOUND, component) - solution[i]) / component);
    }
    return direction.mapMultiply(
        reach
            * (0.75
                + 0.25 * ShuffledLehmer.uniform(instance.objectiveSeed() + START_OFFSET, 1)[0]));
  }

  /** Returns the x that warps to z, halving z until x is inside the box. */
  private static double[] unwarped(ProblemKey instance, AxisDistortion warp, RealVector z) {
    double[] solution = instance.solution();
    double[] x =
        IntStream.range(0, solution.length)
            .mapToDouble(i -> solution[i] + warp.invert(z.getEntry(i), instance.position(i)))
            .toArray();
    return Arrays.stream(x).allMatch(v -> Math.abs(v) < BOUND)
        ? x
        : unwarped(instance, warp, z.mapDivide(2));
  }
}
