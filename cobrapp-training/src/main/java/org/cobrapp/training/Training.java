package org.cobrapp.training;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.internal.network.PolicyFile;
import org.cobrapp.internal.network.QNetwork;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Trains a selection policy by deep Q-learning. An epoch is one run on each problem, in random
 * order.
 */
public final class Training {
  private final Algorithm algorithm;
  private final List<DoubleProblem> problems;
  private final Map<String, String> notes = new LinkedHashMap<>();
  private int epochs = 10;
  private int budget = 200;
  private long seed = 1;
  private TrainingListener listener = new TrainingListener() {};

  private Training(Algorithm algorithm, List<? extends DoubleProblem> problems) {
    this.algorithm = algorithm;
    this.problems = List.copyOf(problems);
  }

  /**
   * Prepares a training on single-objective problems. TR-COBRA++ is rewarded with the digits that
   * it gains, so its problems must be {@code ConstrainedProblem}s with optima.
   *
   * @throws IllegalArgumentException if the algorithm takes no policy, or the problems do not suit
   *     it
   */
  public static Training of(Algorithm algorithm, List<? extends DoubleProblem> problems) {
    if (!algorithm.takesPolicy()) {
      throw new IllegalArgumentException(
          algorithm.id() + " has no policy to train; cobra++ and tr-cobra++ have");
    }
    if (problems.isEmpty()) {
      throw new IllegalArgumentException("There is no problem to train on");
    }
    if (algorithm != Algorithm.COBRA_PLUS_PLUS) {
      problems.forEach(Reward::digits); // refuses a problem without an optimum
    }
    return new Training(algorithm, problems);
  }

  /** Sets the number of epochs; 10 by default. */
  public Training epochs(int epochs) {
    this.epochs = positive("number of epochs", epochs);
    return this;
  }

  /** Sets the evaluations of each run; 200 by default. */
  public Training budget(int budget) {
    this.budget = positive("budget", budget);
    return this;
  }

  /** Sets the seed of the weights, the exploration and the runs; 1 by default. */
  public Training seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Adds a line to the policy's notes, under a key of one word. */
  public Training note(String key, String text) {
    if (!key.matches("[\\w-]+")) {
      throw new IllegalArgumentException("The note's key '" + key + "' must be one word");
    }
    notes.put(key, text);
    return this;
  }

  /** Sets who hears of the progress. */
  public Training listener(TrainingListener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Trains, and returns the policy as it is after the last epoch.
   *
   * @throws IllegalArgumentException if the runs are too few or short for a single gradient step
   */
  public Policy run() {
    boolean published = algorithm == Algorithm.COBRA_PLUS_PLUS;
    QLearner.Settings settings = published ? QLearner.Settings.PAPER : QLearner.Settings.PATIENT;
    Random random = new Random(seed);
    QLearner learner = new QLearner(algorithm.models(), settings, random);
    QNetwork untrained = learner.network();
    List<DoubleProblem> order = new ArrayList<>(problems);
    StringJoiner returns = new StringJoiner(" ");
    int runs = 0;
    for (int epoch = 1; epoch <= epochs; epoch++) {
      Collections.shuffle(order, random);
      double total = 0;
      for (DoubleProblem problem : order) {
        Optimizer.Builder options =
            Optimizer.builder(Problems.task(problem))
                .algorithm(algorithm)
                .budget(budget)
                .seed(random.nextLong());
        total +=
            Episode.play(
                learner, options, problem, published ? Reward.IMPROVEMENT : Reward.digits(problem));
        listener.runFinished(++runs, epochs * order.size());
      }
      returns.add(String.format(Locale.ROOT, "%.2f", total / order.size()));
      listener.epochFinished(epoch, total / order.size());
    }
    if (learner.network().equals(untrained)) {
      throw new IllegalArgumentException(
          "Nothing was learned: the runs had under %s steps after their designs; raise the budget or the epochs"
              .formatted(settings.batch()));
    }
    Map<String, String> record = new LinkedHashMap<>(notes);
    record.put("seed", Long.toString(seed));
    record.put(
        "runs",
        "%s epochs of %s problems, %s evaluations each".formatted(epochs, problems.size(), budget));
    record.put(
        "reward",
        published ? "1 for each feasible improvement" : "digits gained toward the optimum");
    record.put("learner", settings.toString());
    record.put("returns", returns.toString());
    return policy(
        new PolicyFile(
            algorithm.id(),
            algorithm.kernels().stream().map(Kernel::name).toList(),
            record,
            learner.network()));
  }

  static Policy policy(PolicyFile file) {
    try {
      return Policy.read(new ByteArrayInputStream(file.text().getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int positive(String what, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(
          "The %s is %s; it must be at least 1".formatted(what, value));
    }
    return value;
  }
}
