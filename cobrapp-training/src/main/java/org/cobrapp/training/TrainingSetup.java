package org.cobrapp.training;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** All that the first epochs of a training depend on. */
record TrainingSetup(
    Algorithm algorithm,
    List<DoubleProblem> problems,
    int budget,
    long seed,
    List<Kernel> kernels,
    boolean extractors,
    Reward reward,
    QLearner.Settings settings) {
  TrainingSetup {
    for (DoubleProblem problem : problems) {
      if (reward == Reward.DIGITS && Reward.optimum(problem).isEmpty()) {
        throw new InvalidInputException(
            "Problem '" + problem.name() + "' has no known optimum, which the reward DIGITS needs");
      }
    }
  }

  QLearner learner() throws IOException {
    int models = algorithm.poolSize(kernels);
    try {
      return new QLearner(models, extractors, settings, seed);
    } catch (LinkageError e) {
      throw new IOException(
          "Training needs DL4J and its native libraries for this platform, which ./cobrapp in a checkout fetches: "
              + e,
          e);
    }
  }

  /** Plays each problem once, in random order, and returns the mean of the runs' returns. */
  double playEpoch(int epoch, QLearner learner, Runnable afterRun) {
    Random random =
        new Random(new SplittableRandom(seed).longs().skip(epoch).findFirst().orElseThrow());
    List<DoubleProblem> order = new ArrayList<>(problems);
    Collections.shuffle(order, random);
    double total = 0;
    for (DoubleProblem problem : order) {
      Optimizer.Builder options =
          Optimizer.builder(Problems.task(problem))
              .algorithm(algorithm)
              .kernels(kernels)
              .budget(budget)
              .seed(random.nextLong());
      total += new Episode(learner, random).play(options, problem, reward);
      afterRun.run();
    }
    return total / order.size();
  }

  List<String> pool() {
    return kernels.stream().map(Kernel::name).toList();
  }

  /** Returns the setup in words, for a policy's notes and to tell checkpoints apart. */
  Map<String, String> notes() {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("seed", Long.toString(seed));
    notes.put(
        "epoch",
        "%s problems (checksum %x), %s evaluations each"
            .formatted(
                problems.size(),
                problems.stream().map(DoubleProblem::name).toList().hashCode(),
                budget));
    notes.put("reward", reward.name());
    notes.put("network", extractors ? "with feature extractors" : "without feature extractors");
    notes.put("learner", settings.toString());
    return notes;
  }
}
