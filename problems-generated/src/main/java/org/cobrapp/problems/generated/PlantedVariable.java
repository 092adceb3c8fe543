package org.cobrapp.problems.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cobrapp.task.Variable;

/** A variable of a {@link MixedProblem}, with its best value and what the others do. */
sealed interface PlantedVariable {
  Variable variable();

  double best();

  /** Adds a value's effect to z, which is none for the best value. The variable is the i-th. */
  void displace(double value, double[] z, int i);

  static PlantedVariable draw(String name, Variable.Kind kind, RandomFunctions draw) {
    return switch (kind) {
      case REAL -> new Real(Variable.real(name, -1, 1), draw.uniform(-0.9, 0.9));
      case STEPPED, INTEGER -> Ordered.stepped(name, draw);
      case VALUES -> Ordered.geometric(name, draw);
      case CHOICES -> Choice.draw(name, draw);
    };
  }

  /** A real variable on [−1, 1]. */
  record Real(Variable variable, double best) implements PlantedVariable {
    @Override
    public void displace(double value, double[] z, int i) {
      z[i] += value - best;
    }
  }

  /**
   * A variable with ordered values.
   *
   * @param places how many places a number is above the best value; smooth, and whole at the values
   */
  record Ordered(Variable variable, double best, DoubleUnaryOperator places)
      implements PlantedVariable {
    static Ordered stepped(String name, RandomFunctions draw) {
      int steps = 6 + draw.below(25);
      double step = 0.25 * (1 + draw.below(4));
      double best = step * (1 + draw.below(steps - 1));
      return new Ordered(
          Variable.stepped(name, 0, steps * step, step), best, x -> (x - best) / step);
    }

    /** Preferred sizes, such as resistors have, rise by a constant factor. */
    static Ordered geometric(String name, RandomFunctions draw) {
      int count = 6 + draw.below(15);
      double rate = Math.log(draw.logUniform(4, 30)) / (count - 1);
      double[] values =
          IntStream.range(0, count).mapToDouble(k -> StrictMath.exp(rate * k)).toArray();
      double best = values[1 + draw.below(count - 2)];
      return new Ordered(Variable.ofValues(name, values), best, x -> Math.log(x / best) / rate);
    }

    /** Returns the length in z of one place, were they all equal. */
    double spacing() {
      return 2 / (places.applyAsDouble(variable.upper()) - places.applyAsDouble(variable.lower()));
    }

    @Override
    public void displace(double value, double[] z, int i) {
      z[i] += 2 * (value - best) / (variable.upper() - variable.lower());
    }
  }

  /**
   * Options without an order: each has a property of its own, and also moves the next variable's
   * best value.
   *
   * @param effects those two shifts of z, for each option
   */
  record Choice(Variable variable, double best, List<double[]> effects) implements PlantedVariable {
    static Choice draw(String name, RandomFunctions draw) {
      int count = 3 + draw.below(4);
      int best = draw.below(count);
      List<String> names = new ArrayList<>();
      List<double[]> effects = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        names.add(Character.toString('a' + k));
        double property = draw.uniform(0.2, 1) * (draw.chance(0.5) ? 1 : -1);
        effects.add(k == best ? new double[2] : new double[] {property, draw.uniform(-0.5, 0.5)});
      }
      return new Choice(Variable.ofChoices(name, names), best, effects);
    }

    @Override
    public void displace(double value, double[] z, int i) {
      double[] effect = effects.get((int) value);
      z[i] += effect[0];
      z[(i + 1) % z.length] += effect[1];
    }
  }
}
