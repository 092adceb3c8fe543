package org.cobrapp.simulator.internal.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;

/**
 * A place for a variable's value. Its format can write each value of a discrete variable, and some
 * value of a real one.
 *
 * @param index the variable's position in a point
 */
record Placeholder(int index, Variable variable, ValueFormat format) {
  Placeholder {
    if (format.rounds() && variable.kind() == Variable.Kind.CHOICES) {
      throw new InvalidInputException(
          "'%s' has choices, which take no number's format".formatted(variable.name()));
    }
    if (variable.isDiscrete()) {
      for (double value : samples(variable).toArray()) {
        if (round(format, value, RoundingMode.HALF_EVEN) != value) {
          throw new InvalidInputException(
              "the format cannot write %s = %s; give it more digits"
                  .formatted(variable.name(), Numbers.exact(value)));
        }
      }
    } else if (round(format, variable.lower(), RoundingMode.CEILING) > variable.upper()) {
      throw new InvalidInputException(
          "the format can write no value of %s; give it more digits".formatted(variable));
    }
  }

  String text(double[] point) {
    return format.text(variable, point[index]);
  }

  double round(double value, RoundingMode mode) {
    return round(format, value, mode);
  }

  private static double round(ValueFormat format, double value, RoundingMode mode) {
    return format.round(BigDecimal.valueOf(value), mode).doubleValue();
  }

  /** Of equal steps, those at the two ends need the most digits. */
  private static DoubleStream samples(Variable variable) {
    return DoubleStream.concat(
        variable.values().stream().mapToDouble(Double::doubleValue),
        DoubleStream.of(
            variable.lower(),
            variable.shifted(variable.lower(), 1),
            variable.shifted(variable.upper(), -1),
            variable.upper()));
  }
}
