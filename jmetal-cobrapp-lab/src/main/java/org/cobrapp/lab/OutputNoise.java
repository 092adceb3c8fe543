package org.cobrapp.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/**
 * How a study spoils the outputs that its algorithms see. It acts on each objective and on each
 * constraint's response, which is g itself where the problem states no limit.
 *
 * @param relative the standard deviation of a factor around 1; 0 for none
 * @param digits the significant digits that are then kept; 0 for all
 */
record OutputNoise(double relative, int digits) {
  static final OutputNoise NONE = new OutputNoise(0, 0);

  boolean isNone() {
    return relative == 0 && digits == 0;
  }

  /**
   * Returns an outcome as it is seen. Each call takes equally many random numbers, so that paired
   * runs stay in step.
   */
  Outcome apply(Outcome truth, Task task, Random random) {
    int objectives = task.objectives().size();
    double[] factors =
        DoubleStream.generate(() -> 1 + relative * random.nextGaussian())
            .limit((long) objectives + task.constraints().size())
            .toArray();
    double[] values = truth.reported();
    if (values.length == 0) {
      return truth;
    }
    double[] costs = new double[objectives];
    double[] excesses = new double[task.constraints().size()];
    Arrays.setAll(costs, k -> rounded(values[k] * factors[k]));
    Arrays.setAll(
        excesses,
        i -> {
          Constraint constraint = task.constraints().get(i);
          double response =
              rounded(constraint.response(values[objectives + i]) * factors[objectives + i]);
          return constraint.isLowerLimit()
              ? constraint.limit() - response
              : response - constraint.limit();
        });
    return truth
        .failure()
        .map(reason -> Outcome.partial(reason, costs, excesses))
        .orElseGet(() -> Outcome.of(costs, excesses));
  }

  private double rounded(double value) {
    return digits > 0 && Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }

  /** Returns words that follow "outputs". */
  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(", ").setEmptyValue("exact");
    if (relative > 0) {
      words.add(
          "with "
              + BigDecimal.valueOf(relative).movePointRight(2).stripTrailingZeros().toPlainString()
              + "% of noise");
    }
    if (digits > 0) {
      words.add("rounded to " + digits + (digits == 1 ? " digit" : " digits"));
    }
    return words.toString();
  }
}
