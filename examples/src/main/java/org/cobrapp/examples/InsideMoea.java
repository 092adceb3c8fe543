package org.cobrapp.examples;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;

/** Runs COBRA++ through MOEA Framework's factories, with no class of cobrapp's in sight. */
public final class InsideMoea {
  private InsideMoea() {}

  /** Prints the best solution. */
  public static void main(String[] args) {
    solve().display();
  }

  static Solution solve() {
    Problem problem = ProblemFactory.getInstance().getProblem("cec2006_g06_i01");
    Algorithm algorithm =
        AlgorithmFactory.getInstance()
            .getAlgorithm("cobra++", TypedProperties.of("seed", 1), problem);
    algorithm.run(100);
    Solution best = algorithm.getResult().get(0);
    return best;
  }
}
