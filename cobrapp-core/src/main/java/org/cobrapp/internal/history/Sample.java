package org.cobrapp.internal.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;

/**
 * An evaluation as the search sees it. Output 0 is the first objective, output i + 1 is constraint
 * i's excess over its limit, and any further objectives follow. All objectives are minimized. An
 * output that is unknown is NaN.
 */
public final class Sample {
  public static final Comparator<Sample> BEST_FIRST =
      (a, b) -> Evaluation.BEST_FIRST.compare(a.evaluation, b.evaluation);

  private final double[] x;
  private final Evaluation evaluation;
  private final double[] outputs;
  private final int unknown;

  private Sample(double[] x, Evaluation evaluation, double[] outputs) {
    this.x = x;
    this.evaluation = evaluation;
    this.outputs = outputs;
    unknown = outputs.length - Vectors.known(outputs).length;
  }

  /** Returns the sample of an evaluation, which is at x in the scaled box. */
  public static Sample of(double[] x, Evaluation evaluation, Task task) {
    int objectives = task.objectives().size();
    int constraints = task.constraints().size();
    double[] reported = evaluation.outcome().reported();
    double[] outputs = new double[objectives + constraints];
    if (reported.length == outputs.length) {
      for (int i = 0; i < objectives; i++) {
        outputs[outputOfObjective(i, constraints)] = task.objectives().get(i).cost(reported[i]);
      }
      for (int i = 0; i < constraints; i++) {
        outputs[i + 1] = task.constraints().get(i).excess(reported[objectives + i]);
      }
    } else {
      Arrays.fill(outputs, Double.NaN);
    }
    return new Sample(x, evaluation, outputs);
  }

  static int outputOfObjective(int objective, int constraints) {
    return objective == 0 ? 0 : objective + constraints;
  }

  /** Returns the same evaluation on other scales. */
  public Sample rescaled(double[] x, double[] outputs) {
    return new Sample(x, evaluation, outputs);
  }

  /** Returns the point in the scaled box, which the caller must not change. */
  public double[] x() {
    return x;
  }

  /** Returns the evaluation as it was told, in the user's units. */
  public Evaluation evaluation() {
    return evaluation;
  }

  public double objective() {
    return outputs[0];
  }

  public double constraint(int index) {
    return outputs[index + 1];
  }

  public double output(int index) {
    return outputs[index];
  }

  public double violation() {
    return evaluation.violation();
  }

  public boolean isFeasible() {
    return evaluation.isFeasible();
  }

  /** Returns whether an output has a value. */
  public boolean knows(int output) {
    return !Double.isNaN(outputs[output]);
  }

  /** Returns whether any output has a value. */
  public boolean isInformative() {
    return unknown < outputs.length;
  }

  /** Returns whether the evaluation succeeded and every output has a value. */
  public boolean isComplete() {
    return unknown == 0 && !isFailed();
  }

  public boolean isFailed() {
    return evaluation.outcome().failure().isPresent();
  }

  /** Returns one output of each of the samples. */
  public static double[] outputs(List<Sample> samples, int output) {
    return Vectors.of(samples.size(), k -> samples.get(k).output(output));
  }
}
