package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.cobrapp.Algorithm;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.RunListener;
import org.cobrapp.simulator.problem.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The problem file and the flags of the commands that open a run. {@link Settings} reads the flags'
 * values.
 */
final class RunFlags {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM.toml",
      description = "The variables, the constraints and the simulator.")
  Path file = Path.of("");

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "Evaluations in all; a larger one extends a run. Default: the file's, or 200.")
  @Nullable String budget;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "tr-cobra++ (default), cobra, sacobra, a-sacobra or cobra++.")
  @Nullable String algorithm;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  @Nullable String seed;

  @Option(
      names = "--warm-start",
      paramLabel = "FILE.csv",
      description = "Earlier evaluations, which cost no budget.")
  @Nullable String warmStart;

  @Option(names = "--policy", paramLabel = "POLICY", description = "A file from 'cobrapp train'.")
  @Nullable String policy;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder. Default: PROBLEM-run, beside the file.")
  @Nullable String out;

  Path folder(Settings settings) {
    return settings.path("out").orElseGet(() -> file.resolveSibling(Values.stem(file) + "-run"));
  }

  Optimization.Builder options(ProblemFile problem, Settings settings, PrintWriter err)
      throws IOException {
    Optimization.Builder run =
        Optimization.builder(problem.problem(), folder(settings))
            .listener(
                new RunListener() {
                  @Override
                  public void warned(String message) {
                    err.println("cobrapp: " + message);
                  }
                });
    problem.budget().ifPresent(run::budget);
    settings.get("budget", text -> run.budget(Values.positive(text)));
    settings.get("algorithm", Algorithm::ofId).ifPresent(run::algorithm);
    settings.get("seed", Values::whole).ifPresent(run::seed);
    settings.path("warm-start").ifPresent(run::warmStart);
    settings.policy().ifPresent(run::policy);
    return run;
  }
}
