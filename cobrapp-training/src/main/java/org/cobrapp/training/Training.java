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
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Trains a selection policy. An epoch is one run on each problem. The same options give the same
 * policy on the same machine. A bad option throws an {@link IllegalArgumentException} that names
 * it.
 */
public final class Training {
  private final Algorithm algorithm;
  private final List<DoubleProblem> problems;
  private final Map<String, String> notes = new LinkedHashMap<>();
  private Learner learner = Learner.Q_LEARNING;
  private OptionalInt epochs = OptionalInt.empty();
  private OptionalInt budget = OptionalInt.empty();
  private List<DoubleProblem> validation;
  private int threads = 1;
  private long seed = 1;
  private Pool pool;
  private Reward reward;
  private OptionalInt updateInterval = OptionalInt.empty();
  private boolean extractors = true;
  private Optional<Path> checkpoint = Optional.empty();
  private TrainingListener listener = new TrainingListener() {};

  private Training(Algorithm algorithm, List<? extends DoubleProblem> problems) {
    this.algorithm = algorithm;
    this.problems = List.copyOf(problems);
    validation = this.problems;
    pool = algorithm.pool();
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
    return new Training(algorithm, singleObjective(problems));
  }

  private static List<DoubleProblem> singleObjective(List<? extends DoubleProblem> problems) {
    for (DoubleProblem problem : problems) {
      if (Problems.task(problem).objectives().size() > 1) {
        throw new InvalidInputException(
            "Problem '%s' has %s objectives; a policy is trained on problems with one"
                .formatted(problem.name(), problem.numberOfObjectives()));
      }
    }
    return List.copyOf(problems);
  }

  /**
   * Sets the learner: {@link Learner#Q_LEARNING} by default.
   *
   * @since 0.2
   */
  public Training learner(Learner learner) {
    this.learner = Objects.requireNonNull(learner, "learner");
    return this;
  }

  /**
   * Sets the problems on which rollouts choose among their epochs' policies; by default the
   * training problems, with other seeds.
   *
   * @since 0.2
   */
  public Training validation(List<? extends DoubleProblem> problems) {
    positive("number of validation problems", problems.size());
    validation = singleObjective(problems);
    return this;
  }

  /**
   * Sets how many runs rollouts make at once, on problems that must then be thread-safe; 1 by
   * default. The policy is the same for any number.
   *
   * @since 0.2
   */
  public Training threads(int threads) {
    this.threads = positive("number of threads", threads);
    return this;
  }

  /** Sets the number of epochs; by default 10 for Q-learning and 3 for rollouts. */
  public Training epochs(int epochs) {
    this.epochs = OptionalInt.of(positive("number of epochs", epochs));
    return this;
  }

  /** Sets the evaluations of each run; by default 200 for Q-learning and 150 for rollouts. */
  public Training budget(int budget) {
    this.budget = OptionalInt.of(positive("budget", budget));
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
    return pool(Pool.of(kernels));
  }

  /**
   * Replaces the algorithm's pool by one that may hold any surrogates.
   *
   * @since 0.2
   */
  public Training pool(Pool pool) {
    this.pool = Objects.requireNonNull(pool, "pool");
    return this;
  }

  /**
   * Sets Q-learning's reward: by default {@link Reward#DIGITS} if every problem has a known
   * optimum, and else {@link Reward#IMPROVEMENT}. Digits are noisy, and get a learner that explores
   * for longer; the others get the paper's.
   */
  public Training reward(Reward reward) {
    this.reward = Objects.requireNonNull(reward, "reward");
    return this;
  }

  /**
   * Sets the steps between Q-learning's gradient steps; about 10 by default, and 500 by the paper's
   * letter.
   */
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
   * Trains, and returns Q-learning's last policy, or the rollouts' best on the validation problems.
   * Its note {@code returns} has each epoch's mean return: of Q-learning's own runs, or in digits
   * on the validation problems.
   *
   * @throws InvalidInputException if the runs are too few or short to learn from, or the checkpoint
   *     is another training's
   * @throws IOException if the checkpoint cannot be read or written
   */
  public Policy run() throws IOException {
    Trainer trainer = trainer();
    int last = epochs.orElse(learner.epochs);
    Optional<Checkpoint> store = checkpoint.map(file -> new Checkpoint(file, setup(), trainer));
    List<Double> returns = store.isPresent() ? store.get().load(last) : new ArrayList<>();
    int each = trainer.runsInAnEpoch();
    AtomicInteger runs = new AtomicInteger(returns.size() * each);
    for (int epoch = 1; epoch <= last; epoch++) {
      if (epoch > returns.size()) {
        returns.add(
            trainer.playEpoch(
                epoch, () -> listener.progressed(runs.incrementAndGet(), last * each)));
        if (store.isPresent()) {
          store.get().save(returns);
        }
      }
      listener.epochFinished(epoch, returns.get(epoch - 1));
    }
    Map<String, String> record = new LinkedHashMap<>(notes);
    record.putAll(trainer.notes());
    record.put(
        "returns",
        returns.stream()
            .map(value -> String.format(Locale.ROOT, "%.2f", value))
            .collect(Collectors.joining(" ")));
    return policy(new PolicyFile(algorithm.id(), pool.names(), record, trainer.network()));
  }

  TrainingSetup setup() {
    return new TrainingSetup(
        algorithm, problems, budget.orElse(learner.budget), seed, pool, extractors, reward);
  }

  Trainer trainer() throws IOException {
    try {
      return switch (learner) {
        case ROLLOUTS -> rollouts();
        case Q_LEARNING -> qLearning();
      };
    } catch (LinkageError e) {
      throw new IOException(
          "Training needs DL4J and its native libraries for this platform, which ./cobrapp in a checkout fetches: "
              + e,
          e);
    }
  }

  private Trainer rollouts() {
    TrainingSetup.requireOptima(problems);
    if (reward != Reward.DIGITS || updateInterval.isPresent()) {
      throw new InvalidInputException(
          "Rollouts count digits, and take no other reward and no update interval; those are Q-learning's");
    }
    return new RolloutTrainer(setup(), validation, threads);
  }

  private Trainer qLearning() {
    QLearner.Settings settings =
        reward == Reward.DIGITS ? QLearner.Settings.PATIENT : QLearner.Settings.PAPER;
    return new QTrainer(
        setup(), settings.updatingEvery(updateInterval.orElse(settings.updateInterval())));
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
