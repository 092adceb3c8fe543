package org.cobrapp.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

/** {@code cobrapp train}. {@link Settings} reads the flags' values. */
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
      paramLabel = "ID",
      description =
          "cobra++ (default), or tr-cobra++, which without --suite also gets generated problems of 2 to 40 variables.")
  @Nullable String algorithm;

  @Mixin ProblemFlags problems;

  @Option(names = "--epochs", paramLabel = "N", description = "Runs on each problem. Default: 10.")
  @Nullable String epochs;

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Evaluations of each run. Default: 200.")
  @Nullable String budget;

  @Option(
      names = "--reward",
      paramLabel = "NAME",
      description = "digits (default), or with the paper's learner improvement or literal.")
  @Nullable String reward;

  @Option(
      names = "--update-interval",
      paramLabel = "N",
      description = "Steps between gradient steps. Default: 8 for digits, else 10.")
  @Nullable String updateInterval;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  @Nullable String seed;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "POLICY",
      description = "The file to write.")
  @Nullable String out;

  @Override
  public Integer call() throws IOException {
    Settings settings = new Settings(Map.of(), spec);
    Training training = training(settings);
    Path file = settings.path("out").orElseThrow().toAbsolutePath();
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

  private Training training(Settings settings) {
    Algorithm chosen = settings.get("algorithm", Algorithm::ofId).orElse(Algorithm.COBRA_PLUS_PLUS);
    List<ProblemFlags.Choice> choices =
        new ArrayList<>(List.of(ProblemFlags.read(settings, "train")));
    if (chosen == Algorithm.TR_COBRA_PLUS_PLUS && problems.suite == null) {
      Suite generated = Generated.suite();
      GENERATED_DIMENSIONS.forEach(
          d ->
              choices.add(
                  new ProblemFlags.Choice(
                      generated, generated.functions(), d, choices.get(0).instances())));
    }
    Training training =
        Training.of(chosen, choices.stream().flatMap(ProblemFlags.Choice::problems).toList());
    settings.get("epochs", Values::positive).ifPresent(training::epochs);
    settings.get("budget", Values::positive).ifPresent(training::budget);
    settings.get("seed", Values::whole).ifPresent(training::seed);
    settings
        .get("reward", text -> Values.constant(text, Reward.values()))
        .ifPresent(training::reward);
    settings.get("update-interval", Values::positive).ifPresent(training::updateInterval);
    return training
        .note("command", "cobrapp train" + settings.asFlags(Set.of("out")) + " --out POLICY")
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
}
