package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Cluster;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyListener;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.selection.Policy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cobrapp study}. */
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

  @Mixin StudyFlags flags;

  @Option(
      names = "--rerun",
      converter = Converters.ToWordList.class,
      paramLabel = "ALGORITHM",
      description =
          "Make this algorithm's runs anew, and keep the earlier ones aside. If that is interrupted, resume without this flag.")
  List<String> reruns = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    GivenFlags given = GivenFlags.of(spec).without("--rerun");
    if (file != null) {
      given = StudyFile.read(file).overriddenBy(given);
      flags = given.parse(new StudyFlags());
    }
    Optional<Policy> policy = PolicyFile.read(flags.policy);
    Study study = study(given, policy);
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
              ? study.runOn(cluster.get(), StudyRecipe.of(given, policy), listener)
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

  private Study study(GivenFlags given, Optional<Policy> policy) throws IOException {
    ProblemFlags.Choice choice = flags.problems.choice(given, "all");
    Suite suite = choice.suite();
    if (flags.coco && !(suite instanceof BbobConstrained)) {
      throw given.refusal("--coco", "COCO's format is only for the suite bbob-constrained");
    }
    String name = file == null ? suite.name() : FileNames.stem(file);
    List<Contender> contenders = flags.contenders(given, policy);
    StudyBuilder study =
        flags.builder(flags.out != null ? flags.out : Path.of("results", name), given, contenders);
    if (flags.problems.functions == null) {
      study.addSuite(suite, choice.dimension(), choice.instances());
    } else {
      study.addSuite(suite, choice.functions(), choice.dimension(), choice.instances());
    }
    Optional.ofNullable(flags.reference)
        .map(id -> given.check("--reference", () -> KnownContenders.named(id, contenders).id()))
        .ifPresent(study::setReference);
    reruns.forEach(
        id ->
            study.rerun(given.check("--rerun", () -> KnownContenders.named(id, contenders).id())));
    Optional.ofNullable(flags.threads).ifPresent(study::setThreads);
    flags.imports.forEach(study::importScores);
    return study
        .setCocoData(flags.coco)
        .addNote("Command", ShellCommand.of("cobrapp study", given.without("--out", "--threads")))
        .build();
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
