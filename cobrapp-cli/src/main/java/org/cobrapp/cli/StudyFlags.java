package org.cobrapp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.selection.Policy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe a study, which are also the keys of a study file. */
final class StudyFlags {
  @Mixin ProblemFlags problems;

  @Option(
      names = "--algorithms",
      converter = Converters.ToWordList.class,
      paramLabel = "LIST",
      description =
          "Of cobra, sacobra, a-sacobra, cobra++, tr-cobra++ (the default is these five), random, cobyla, jmetal-ga, moea-de and moea-cma-es. For the suite fronts, of tr-cobra++, nsga-ii, sms-emoa, nsga-iii and random; all by default.")
  @Nullable List<String> algorithms;

  @Option(
      names = "--budgets",
      converter = Converters.ToNumberList.class,
      paramLabel = "LIST",
      description = "Evaluations at which runs are read. Default: 100,150,200.")
  @Nullable List<Integer> budgets;

  @Option(
      names = "--per-variable",
      description = "Multiply each budget by a problem's number of variables.")
  boolean perVariable;

  @Option(
      names = "--runs",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Runs of each algorithm on each problem. Default: 1.")
  int runs = 1;

  @Option(
      names = "--seed",
      converter = Converters.ToLong.class,
      paramLabel = "N",
      description = "Default: 1.")
  long seed = 1;

  @Option(
      names = "--noise",
      converter = Converters.ToShare.class,
      paramLabel = "SHARE",
      description =
          "Relative noise on every output, such as 0.01 or 1%%. Runs are scored on the true values.")
  double noise;

  @Option(
      names = "--digits",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Round every output to so many significant digits, likewise.")
  @Nullable Integer digits;

  @Option(
      names = "--threads",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Default: one for each processor.")
  @Nullable Integer threads;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "A file from 'cobrapp train', in place of the shipped policy.")
  @Nullable Path policy;

  @Option(
      names = "--reference",
      paramLabel = "ID",
      description = "The algorithm that the others are tested against. Default: the first.")
  @Nullable String reference;

  @Option(
      names = "--import",
      paramLabel = "FILE.csv",
      description =
          "Scores from elsewhere: algorithm, problem, run, budget, score. May be repeated.")
  List<Path> imports = new ArrayList<>();

  @Option(names = "--coco", description = "Also write COCO's logger format, for cocopp.")
  boolean coco;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/NAME, after the file or else the suite.")
  @Nullable Path out;

  List<Contender> contenders(GivenFlags given, Optional<Policy> trained) {
    List<Contender> chosen =
        given.check(
            "--algorithms",
            () ->
                algorithms == null
                    ? KnownContenders.usual(problems.suite())
                    : KnownContenders.withIds(algorithms));
    return trained.map(one -> KnownContenders.withPolicy(chosen, one)).orElse(chosen);
  }

  /** Returns a study with all that its runs depend on, but for the problems. */
  StudyBuilder builder(Path folder, GivenFlags given, List<Contender> contenders) {
    StudyBuilder study =
        Study.builder(folder).setRuns(runs).setSeed(seed).setBudgetsPerVariable(perVariable);
    contenders.forEach(study::addAlgorithm);
    Optional.ofNullable(budgets).ifPresent(study::setBudgets);
    given.check("--noise", () -> study.setNoise(noise));
    Optional.ofNullable(digits)
        .ifPresent(count -> given.check("--digits", () -> study.setDigits(count)));
    return study;
  }
}
