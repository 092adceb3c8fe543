package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cobrapp.Algorithm;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.RunListener;
import org.cobrapp.simulator.problem.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file and the flags of the commands that open a run. */
final class RunFlags {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM.toml",
      description = "The variables, the constraints and the simulator.")
  Path file = Path.of("");

  @Option(
      names = "--budget",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Evaluations in all; a larger one extends a run. Default: the file's, or 200.")
  @Nullable Integer budget;

  @Option(
      names = "--stop-within",
      converter = Converters.ToPercentage.class,
      paramLabel = "PERCENT",
      description =
          "Such as 0.1%%. End the run when no more than this is left to gain. Default: the file's, or spend the budget.")
  @Nullable Double stopWithin;

  @Option(
      names = "--algorithm",
      converter = Converters.ToAlgorithm.class,
      paramLabel = "NAME",
      description = "tr-cobra++ (default), cobra, sacobra, a-sacobra or cobra++.")
  @Nullable Algorithm algorithm;

  @Option(
      names = "--seed",
      converter = Converters.ToLong.class,
      paramLabel = "N",
      description = "Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--warm-start",
      paramLabel = "TABLE",
      description =
          "Earlier evaluations, which cost no budget: a CSV or .xlsx file, or a run folder. May be repeated.")
  List<Path> warmStarts = new ArrayList<>();

  @Option(
      names = "--amend",
      description = "Go on in the same folder with a changed problem, and keep every evaluation.")
  boolean amend;

  @Option(
      names = "--replicates",
      negatable = true,
      description = "Let a point be evaluated again, to measure noise. Default: no.")
  @Nullable Boolean replicates;

  @Option(names = "--policy", paramLabel = "POLICY", description = "A file from 'cobrapp train'.")
  @Nullable Path policy;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The run folder. Default: PROBLEM-run, beside the file.")
  @Nullable Path out;

  Path folder() {
    return out != null ? out : file.resolveSibling(FileNames.stem(file) + "-run");
  }

  Optimization.Builder options(ProblemFile problem, PrintWriter err) throws IOException {
    Optimization.Builder run =
        Optimization.builder(problem.problem(), folder())
            .listener(
                new RunListener() {
                  @Override
                  public void warned(String message) {
                    err.println("cobrapp: " + message);
                  }
                });
    problem.budget().ifPresent(run::defaultBudget);
    run.retries(problem.retries());
    problem.replicates().ifPresent(run::replicates);
    Optional.ofNullable(replicates).ifPresent(run::replicates);
    run.stopWithin(stopWithin != null ? stopWithin : problem.stopWithin().orElse(0.0));
    if (amend) {
      run.amend();
    }
    Optional.ofNullable(budget).ifPresent(run::budget);
    Optional.ofNullable(algorithm).ifPresent(run::algorithm);
    Optional.ofNullable(seed).ifPresent(run::seed);
    warmStarts.forEach(run::warmStart);
    PolicyFile.read(policy).ifPresent(run::policy);
    return run;
  }
}
