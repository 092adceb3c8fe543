package org.cobrapp.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.training.Learner;
import org.cobrapp.training.Reward;
import org.cobrapp.training.Training;
import org.cobrapp.training.TrainingListener;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cobrapp train}. */
@Command(
    name = "train",
    sortOptions = false,
    description =
        "Trains a selection policy, and prints each epoch's return. The same command again resumes.")
final class TrainCommand implements Callable<Integer> {

  @Spec CommandSpec spec;

  @Option(
      names = "--algorithm",
      converter = Converters.ToAlgorithm.class,
      paramLabel = "ID",
      description = "cobra++ (default) or tr-cobra++.")
  Algorithm algorithm = Algorithm.COBRA_PLUS_PLUS;

  @Option(
      names = "--learner",
      converter = ToLearner.class,
      paramLabel = "NAME",
      description =
          "rollouts (default), or q-learning, which --reward and --update-interval imply.")
  @Nullable Learner learner;

  @Mixin ProblemFlags problems;

  @Option(
      names = "--epochs",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Runs on each problem. Default: 3, or 10 for Q-learning.")
  @Nullable Integer epochs;

  @Option(
      names = "--budget",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Evaluations of each run. Default: 150, or 200 for Q-learning.")
  @Nullable Integer budget;

  @Option(
      names = "--reward",
      converter = ToReward.class,
      paramLabel = "NAME",
      description =
          "Q-learning's: digits (default), or with the paper's learner improvement or literal.")
  @Nullable Reward reward;

  @Option(
      names = "--update-interval",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Steps between Q-learning's gradient steps. Default: 8 for digits, else 10.")
  @Nullable Integer updateInterval;

  @Option(
      names = "--seed",
      converter = Converters.ToLong.class,
      paramLabel = "N",
      description = "Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Runs that rollouts make at once. Default: one for each processor.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "POLICY",
      description = "The file to write.")
  Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    Path file = out.toAbsolutePath();
    if (Files.isDirectory(file)) {
      throw new InvalidInputException("--out: " + file + " is a folder, but a file is needed");
    }
    Path checkpoint = file.resolveSibling(file.getFileName() + ".checkpoint");
    Training training = training(GivenFlags.of(spec), learner(checkpoint));
    try (Progress progress = new Progress("train", "runs", spec.commandLine().getErr())) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      training.checkpoint(checkpoint).listener(listener(progress)).run().write(text);
      Disk.write(file, text.toString(StandardCharsets.UTF_8));
    }
    Files.delete(checkpoint);
    spec.commandLine().getErr().println("Wrote " + out);
    return Main.DONE;
  }

  /** An interrupted training goes on with the learner that began it. */
  private Learner learner(Path checkpoint) {
    if (learner != null) {
      return learner;
    }
    return reward != null || updateInterval != null
        ? Learner.Q_LEARNING
        : Learner.ofCheckpoint(checkpoint).orElse(Learner.ROLLOUTS);
  }

  private Training training(GivenFlags given, Learner chosen) {
    TrainingSet set = TrainingSet.of(problems, given, algorithm, chosen);
    Training training = Training.of(algorithm, set.problems()).learner(chosen).threads(threads);
    if (chosen == Learner.ROLLOUTS) {
      training.validation(set.nextInstances().problems());
    }
    Optional.ofNullable(epochs).ifPresent(training::epochs);
    Optional.ofNullable(budget).ifPresent(training::budget);
    Optional.ofNullable(seed).ifPresent(training::seed);
    Optional.ofNullable(reward).ifPresent(training::reward);
    Optional.ofNullable(updateInterval).ifPresent(training::updateInterval);
    return training
        .note(
            "command",
            ShellCommand.of("cobrapp train", given.without("--out", "--threads")) + " --out POLICY")
        .note("problems", set.toString());
  }

  private TrainingListener listener(Progress progress) {
    return new TrainingListener() {
      @Override
      public void progressed(int done, int total) {
        progress.update(done, total, "");
      }

      @Override
      public void epochFinished(int epoch, double meanReturn) {
        progress.say(
            spec.commandLine().getOut(),
            String.format(Locale.ROOT, "epoch %d: mean return %.2f", epoch, meanReturn));
      }
    };
  }

  static final class ToLearner extends Converters.Reading<Learner> {
    ToLearner() {
      super(text -> Converters.constant(text, Learner.values()));
    }
  }

  static final class ToReward extends Converters.Reading<Reward> {
    ToReward() {
      super(text -> Converters.constant(text, Reward.values()));
    }
  }
}
