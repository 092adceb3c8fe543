package org.cobrapp.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.problems.generated.Generated;
import org.cobrapp.task.InvalidInputException;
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
        "Trains a selection policy by deep Q-learning, and prints each epoch's return. The same command again resumes.")
final class TrainCommand implements Callable<Integer> {
  private static final List<Integer> GENERATED_DIMENSIONS = List.of(2, 3, 5, 10, 20, 40);

  @Spec CommandSpec spec;

  @Option(
      names = "--algorithm",
      converter = Converters.ToAlgorithm.class,
      paramLabel = "ID",
      description =
          "cobra++ (default), or tr-cobra++, which without --suite also gets generated problems of 2 to 40 variables.")
  Algorithm algorithm = Algorithm.COBRA_PLUS_PLUS;

  @Mixin ProblemFlags problems;

  @Option(
      names = "--epochs",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Runs on each problem. Default: 10.")
  @Nullable Integer epochs;

  @Option(
      names = "--budget",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Evaluations of each run. Default: 200.")
  @Nullable Integer budget;

  @Option(
      names = "--reward",
      converter = ToReward.class,
      paramLabel = "NAME",
      description = "digits (default), or with the paper's learner improvement or literal.")
  @Nullable Reward reward;

  @Option(
      names = "--update-interval",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Steps between gradient steps. Default: 8 for digits, else 10.")
  @Nullable Integer updateInterval;

  @Option(
      names = "--seed",
      converter = Converters.ToLong.class,
      paramLabel = "N",
      description = "Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "POLICY",
      description = "The file to write.")
  Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    Training training = training(GivenFlags.of(spec));
    Path file = out.toAbsolutePath();
    if (Files.isDirectory(file)) {
      throw new InvalidInputException("--out: " + file + " is a folder, but a file is needed");
    }
    Path checkpoint = file.resolveSibling(file.getFileName() + ".checkpoint");
    try (Progress progress = new Progress("train", "runs", spec.commandLine().getErr())) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      training.checkpoint(checkpoint).listener(listener(progress)).run().write(text);
      Disk.write(file, text.toString(StandardCharsets.UTF_8));
    }
    Files.delete(checkpoint);
    spec.commandLine().getErr().println("Wrote " + out);
    return Main.DONE;
  }

  private Training training(GivenFlags given) {
    List<ProblemFlags.Choice> choices = new ArrayList<>(List.of(problems.choice(given, "train")));
    if (algorithm == Algorithm.TR_COBRA_PLUS_PLUS && problems.suite == null) {
      Suite generated = Generated.suite();
      GENERATED_DIMENSIONS.forEach(
          d ->
              choices.add(
                  new ProblemFlags.Choice(
                      generated, generated.functions(), d, choices.get(0).instances())));
    }
    Training training =
        Training.of(algorithm, choices.stream().flatMap(ProblemFlags.Choice::problems).toList());
    Optional.ofNullable(epochs).ifPresent(training::epochs);
    Optional.ofNullable(budget).ifPresent(training::budget);
    Optional.ofNullable(seed).ifPresent(training::seed);
    Optional.ofNullable(reward).ifPresent(training::reward);
    Optional.ofNullable(updateInterval).ifPresent(training::updateInterval);
    return training
        .note("command", ShellCommand.of("cobrapp train", given.without("--out")) + " --out POLICY")
        .note(
            "problems",
            choices.stream().map(ProblemFlags.Choice::toString).collect(Collectors.joining("; ")));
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

  static final class ToReward extends Converters.Reading<Reward> {
    ToReward() {
      super(text -> Converters.constant(text, Reward.values()));
    }
  }
}
