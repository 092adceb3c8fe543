package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Cluster;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyListener;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cobrapp study}. {@link Settings} reads the flags' values. */
@Command(
    name = "study",
    sortOptions = false,
    description = "Compares algorithms on a suite. The same command again resumes.")
final class StudyCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY.toml",
      description = "A file with the flags' names as keys. Flags override it.")
  @Nullable Path file;

  @Mixin ProblemFlags problems;

  @Option(
      names = "--algorithms",
      paramLabel = "LIST",
      description =
          "Of cobra, sacobra, a-sacobra, cobra++, tr-cobra++ (the default is these five), random, cobyla, jmetal-ga, moea-de and moea-cma-es.")
  @Nullable String algorithms;

  @Option(
      names = "--budgets",
      paramLabel = "LIST",
      description = "Evaluations at which runs are read. Default: 100,150,200.")
  @Nullable String budgets;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of each algorithm on each problem. Default: 1.")
  @Nullable String runs;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  @Nullable String seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable String threads;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "A file from 'cobrapp train', in place of the shipped policy.")
  @Nullable String policy;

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
  List<String> imports = new ArrayList<>();

  @Option(names = "--coco", description = "Also write COCO's logger format, for cocopp.")
  boolean coco;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/NAME, after the file or else the suite.")
  @Nullable String out;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Settings settings =
        new Settings(file == null ? Map.of() : StudyFile.read(file, Settings.keys(spec)), spec);
    Study study = study(settings);
    Optional<Cluster> cluster = ServiceLoader.load(Cluster.class).findFirst();
    StudyResults results;
    Thread farewell =
        new Thread(
            () ->
                err.println(
                    "\nInterrupted. The finished runs are saved; the same command resumes."));
    Runtime.getRuntime().addShutdownHook(farewell);
    try (Progress progress = new Progress("study", "runs", err)) {
      StudyListener listener = listener(progress, err);
      results =
          cluster.isPresent()
              ? study.runOn(cluster.get(), StudyPlan.of(settings), listener)
              : study.run(listener);
    } finally {
      Runtime.getRuntime().removeShutdownHook(farewell);
    }
    spec.commandLine().getOut().print(results.text());
    spec.commandLine().getOut().flush();
    err.println(
        "\nWrote "
            + study.folder().resolve("report.html")
            + ", with results.csv and latex/study.tex beside it");
    if (results.crashes().isEmpty()) {
      return Main.DONE;
    }
    err.println(
        "cobrapp: " + results.crashes().size() + " runs crashed; results.csv has their errors");
    return Main.FAULT;
  }

  private Study study(Settings settings) throws IOException {
    Suite suite = ProblemFlags.read(settings, "all").suite();
    Path folder =
        settings
            .path("out")
            .orElse(Path.of("results", file == null ? suite.name() : Values.stem(file)));
    List<Contender> contenders = Contenders.read(settings, settings.policy());
    StudyBuilder study = StudyPlan.builder(folder, settings, contenders);
    settings
        .get("reference", id -> Contenders.named(id, contenders).id())
        .ifPresent(study::setReference);
    settings.paths("import").forEach(study::importScores);
    settings.get("coco", text -> coco(text, suite)).ifPresent(study::setCocoData);
    study.addNote("Command", "cobrapp study" + settings.asFlags(Set.of("out", "threads")));
    settings.get("threads", Values::positive).ifPresent(study::setThreads);
    return study.build();
  }

  private static boolean coco(String text, Suite suite) {
    boolean wanted = Values.truth(text);
    if (wanted && !(suite instanceof BbobConstrained)) {
      throw new InvalidInputException("COCO's format is only for the suite bbob-constrained");
    }
    return wanted;
  }

  private StudyListener listener(Progress progress, PrintWriter err) {
    return new StudyListener() {
      @Override
      public void progressed(int done, int total) {
        progress.update(done, total, "");
      }

      @Override
      public void warned(String message) {
        progress.say(err, "cobrapp: " + message);
      }

      @Override
      public void crashed(String run, Throwable cause) {
        progress.say(err, "cobrapp: " + run + " crashed: " + cause);
        Main.of(spec).trace(cause, err);
      }
    };
  }
}
