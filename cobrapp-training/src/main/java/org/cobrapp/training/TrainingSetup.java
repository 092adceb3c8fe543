package org.cobrapp.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** All that the first epochs of a training depend on. */
record TrainingSetup(
    Algorithm algorithm,
    List<DoubleProblem> problems,
    int budget,
    long seed,
    Pool pool,
    boolean extractors,
    Reward reward) {
  TrainingSetup {
    if (reward == Reward.DIGITS) {
      requireOptima(problems);
    }
  }

  static void requireOptima(List<DoubleProblem> problems) {
    for (DoubleProblem problem : problems) {
      if (Reward.optimum(problem).isEmpty()) {
        throw new InvalidInputException(
            "Problem '"
                + problem.name()
                + "' has no known optimum, which rollouts and the reward DIGITS need");
      }
    }
  }

  int models() {
    return algorithm.poolSize(pool);
  }

  /** Returns an epoch's random numbers, which do not depend on the epochs before it. */
  Random random(int epoch) {
    return new Random(new SplittableRandom(seed).longs().skip(epoch).findFirst().orElseThrow());
  }

  /** Returns a run's options, but for its selector. */
  Optimizer.Builder options(DoubleProblem problem, long runSeed) {
    return Optimizer.builder(Problems.task(problem))
        .algorithm(algorithm)
        .pool(pool)
        .budget(budget)
        .seed(runSeed);
  }

  static String describe(List<DoubleProblem> problems) {
    return "%s problems (checksum %x)"
        .formatted(problems.size(), problems.stream().map(DoubleProblem::name).toList().hashCode());
  }

  /** Returns the setup in words, to which a trainer adds its own. */
  Map<String, String> notes() {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("seed", Long.toString(seed));
    notes.put("epoch", "%s, %s evaluations each".formatted(describe(problems), budget));
    notes.put("reward", reward.name());
    notes.put("network", extractors ? "with feature extractors" : "without feature extractors");

    return notes;
  }
}
