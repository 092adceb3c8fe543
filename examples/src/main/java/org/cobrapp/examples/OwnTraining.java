package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.CobraAlgorithm;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.problems.generated.Generated;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.surrogate.Surrogate;
import org.cobrapp.training.Learner;
import org.cobrapp.training.Training;

/** Trains a policy on problems and a pool of your own, and uses it. */
public final class OwnTraining {
  private OwnTraining() {}

  /** Prints the objective reached on a new problem, and keeps the checkpoint below results. */
  public static void main(String[] args) throws IOException {
    System.out.println(trainAndUse(Path.of("results")));
  }

  static double trainAndUse(Path folder) throws IOException {
    List<ConstrainedProblem> problems =
        IntStream.rangeClosed(1, 6).mapToObj(instance -> Generated.of(1, 2, instance)).toList();
    Pool pool =
        Pool.of(List.of(Kernel.cubic(), Kernel.multiquadric(2))).with(Surrogate.quadratic());
    Policy policy =
        Training.of(Algorithm.COBRA_PLUS_PLUS, problems)
            .learner(Learner.ROLLOUTS)
            .pool(pool)
            .budget(40)
            .checkpoint(folder.resolve("own-rollouts.checkpoint"))
            .run();
    CobraAlgorithm algorithm =
        new CobraPlusPlusBuilder(Generated.of(1, 2, 99))
            .setPool(pool)
            .setSelector(policy)
            .setMaxEvaluations(60)
            .setSeed(1)
            .build();
    algorithm.run();
    return algorithm.result().get(0).objectives()[0];
  }
}
