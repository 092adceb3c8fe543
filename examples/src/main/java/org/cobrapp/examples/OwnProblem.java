package org.cobrapp.examples;

import java.util.List;
import org.cobrapp.jmetal.CobraAlgorithm;
import org.cobrapp.jmetal.TrCobraPlusPlusBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Solves a plain jMetal problem: the can of 330 ml with the least surface. */
public final class OwnProblem {
  private OwnProblem() {}

  /** Prints the radius and the height. */
  public static void main(String[] args) {
    System.out.println(solve().variables());
  }

  static DoubleSolution solve() {
    CobraAlgorithm algorithm =
        new TrCobraPlusPlusBuilder(new Can()).setMaxEvaluations(60).setSeed(1).build();
    algorithm.run();
    return algorithm.result().get(0);
  }

  @SuppressWarnings("serial")
  private static final class Can extends AbstractDoubleProblem {
    Can() {
      name("can");
      numberOfObjectives(1);
      numberOfConstraints(1);
      variableBounds(List.of(1.0, 1.0), List.of(10.0, 20.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution can) {
      double radius = can.variables().get(0);
      double height = can.variables().get(1);
      can.objectives()[0] = 2 * Math.PI * radius * (radius + height);
      can.constraints()[0] = Math.PI * radius * radius * height - 330; // broken where negative
      return can;
    }
  }
}
