package org.cobrapp.training;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.cobrapp.Algorithm;
import org.cobrapp.internal.network.PolicyFile;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Trains a selection policy by deep Q-learning. An epoch is one run on each problem, in random
 * order. The same options give the same policy on the same machine. A bad option throws an {@link
 * IllegalArgumentException} that names it.
 */
public final class Training {
  private final Algorithm algorithm;
  private final List<DoubleProblem> problems;
  private final Map<String, String> notes = new LinkedHashMap<>();
  private int epochs = 10;
  private int budget = 200;
  private long seed = 1;
  private List<Kernel> kernels;
  private Reward reward;
  private OptionalInt updateInterval = OptionalInt.empty();
  private boolean extractors = true;
  private Optional<Path> checkpoint = Optional.empty();
  private TrainingListener listener = new TrainingListener() {};

  private Training(Algorithm algorithm, List<? extends DoubleProblem> problems) {
    this.algorithm = algorithm;
    this.problems = List.copyOf(problems);
    kernels = algorithm.kernels();
    reward =
        problems.stream().allMatch(problem -> Reward.optimum(problem).isPresent())
            ? Reward.DIGITS
            : Reward.IMPROVEMENT;
  }

  /** Prepares a training of COBRA++ or TR-COBRA++ on single-objective problems. */
  public static Training of(Algorithm algorithm, List<? extends DoubleProblem> problems) {
    if (!algorithm.takesPolicy()) {
      throw new InvalidInputException(
          algorithm.id() + " has no policy to train; cobra++ and tr-cobra++ have");
    }
    if (problems.isEmpty()) {
      throw new InvalidInputException("There is no problem to train on");
    }
    for (DoubleProblem problem : problems) {
      if (Problems.task(problem).objectives().size() > 1) {
        throw new InvalidInputException(
            "Problem '%s' has %s objectives; a policy is trained on problems with one"
                .formatted(problem.name(), problem.numberOfObjectives()));
      }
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

  /** Replaces the algorithm's pool. The policy then serves only an optimizer with these kernels. */
  public Training kernels(List<Kernel> kernels) {
    positive("number of kernels", kernels.size());
    this.kernels = List.copyOf(kernels);
    return this;
  }

  /**
   * Sets the reward: by default {@link Reward#DIGITS} if every problem has a known optimum, and
   * else {@link Reward#IMPROVEMENT}. Digits are noisy, and get a learner that explores for longer;
   * the others get the paper's.
   */
  public Training reward(Reward reward) {
    this.reward = Objects.requireNonNull(reward, "reward");
    return this;
  }

  /** Sets the steps between gradient steps; about 10 by default, and 500 by the paper's letter. */
  public Training updateInterval(int steps) {
    updateInterval = OptionalInt.of(positive("update interval", steps));
    return this;
  }

  /** Sets whether two small networks condense the features first, as they do by default. */
  public Training featureExtractors(boolean extractors) {
    this.extractors = extractors;
    return this;
  }

  /**
   * Sets a file that gets the whole state after each epoch. If it exists, the training goes on from
   * it, and ends as an unbroken one would.
   */
  public Training checkpoint(Path file) {
    checkpoint = Optional.of(file);
    return this;
  }

  /** Adds a line to the policy's notes, under a key of one word. */
  public Training note(String key, String text) {
    if (!key.matches("[\\w-]+")) {
      throw new InvalidInputException("The note's key '" + key + "' must be one word");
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
   * Trains, and returns the policy as it is after the last epoch. Its note {@code returns} has each
   * epoch's mean return.
   *
   * @throws InvalidInputException if the runs are too few or short for a single gradient step, or
   *     the checkpoint is another training's
   * @throws IOException if the checkpoint cannot be read or written
   */
  public Policy run() throws IOException {
    TrainingSetup setup = setup();
    QLearner learner = setup.learner();
    Optional<Checkpoint> store = checkpoint.map(file -> new Checkpoint(file, setup));
    List<Double> returns =
        store.isPresent() ? store.get().load(learner, epochs) : new ArrayList<>();
    AtomicInteger runs = new AtomicInteger(returns.size() * problems.size());
    for (int epoch = 1; epoch <= epochs; epoch++) {
      if (epoch > returns.size()) {
        returns.add(
            setup.playEpoch(
                epoch,
                learner,
                () -> listener.progressed(runs.incrementAndGet(), epochs * problems.size())));
        if (store.isPresent()) {
          store.get().save(learner, returns);
        }
      }
      listener.epochFinished(epoch, returns.get(epoch - 1));
    }
    if (!learner.hasLearned()) {
      throw new InvalidInputException(
          "Nothing was learned: the runs had too few steps after their designs for a batch of %s; raise the budget or the epochs"
              .formatted(setup.settings().batch()));
    }
    Map<String, String> record = new LinkedHashMap<>(notes);
    record.putAll(setup.notes());
    record.put(
        "returns",
        returns.stream()
            .map(value -> String.format(Locale.ROOT, "%.2f", value))
            .collect(Collectors.joining(" ")));
    return policy(new PolicyFile(algorithm.id(), setup.pool(), record, learner.network()));
  }

  TrainingSetup setup() {
    QLearner.Settings settings =
        reward == Reward.DIGITS ? QLearner.Settings.PATIENT : QLearner.Settings.PAPER;
    return new TrainingSetup(
        algorithm,
        problems,
        budget,
        seed,
        kernels,
        extractors,
        reward,
        settings.updatingEvery(updateInterval.orElse(settings.updateInterval())));
  }

  static Policy policy(PolicyFile file) throws IOException {
    return Policy.read(new ByteArrayInputStream(file.text().getBytes(StandardCharsets.UTF_8)));
  }

  private static int positive(String what, int value) {
    if (value < 1) {
      throw new InvalidInputException("The %s is %s; it must be at least 1".formatted(what, value));
    }
    return value;
  }
}
