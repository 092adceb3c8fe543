package org.cobrapp.internal.history;

import java.util.Comparator;
import java.util.List;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Evaluation;

/**
 * An evaluation as the search sees it. Output 0 is the objective, and output i + 1 is constraint i.
 */
public final class Sample {
  public static final Comparator<Sample> BEST_FIRST =
      (a, b) -> Evaluation.BEST_FIRST.compare(a.evaluation, b.evaluation);

  private final double[] x;
  private final Evaluation evaluation;
  private final double[] constraints;

  public Sample(double[] x, Evaluation evaluation) {
    this.x = x;
    this.evaluation = evaluation;
    constraints = evaluation.outcome().constraints();
  }

  /** Returns the point in the scaled box, which the caller must not change. */
  public double[] x() {
    return x;
  }

  public double objective() {
    return evaluation.outcome().objective();
  }

  public double constraint(int index) {
    return constraints[index];
  }

  public double output(int index) {
    return index == 0 ? objective() : constraints[index - 1];
  }

  public double violation() {
    return evaluation.violation();
  }

  public boolean isFeasible() {
    return evaluation.isFeasible();
  }

  public boolean isFailed() {
    return evaluation.outcome().failure().isPresent();
  }

  /** Returns one output of each of the samples. */
  public static double[] outputs(List<Sample> samples, int output) {
    return Vectors.of(samples.size(), k -> samples.get(k).output(output));
  }
}
