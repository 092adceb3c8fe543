package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.cobrapp.reproduction.internal.Experiment;
import org.cobrapp.reproduction.internal.ExperimentSize;
import org.cobrapp.reproduction.internal.Reproduction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cobrapp reproduce}. */
@Command(
    name = "reproduce",
    sortOptions = false,
    description =
        "Runs the COBRA++ paper's experiments, in about an hour on two cores, and tests its claims. The same command again resumes.")
final class ReproduceCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--part",
      converter = ToParts.class,
      paramLabel = "LIST",
      description =
          "Of table, convergence, returns, choices, ablations, controls and readings. Default: all.")
  @Nullable Set<Experiment> parts;

  @Option(names = "--quick", description = "Take every step at a tiny size, in about a minute.")
  boolean quick;

  @Option(
      names = "--threads",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Default: one for each processor.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/reproduction, or results/reproduction-quick.")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Path folder =
        out != null ? out : Path.of("results", quick ? "reproduction-quick" : "reproduction");
    PrintWriter err = spec.commandLine().getErr();
    Map<String, Progress> stages = new ConcurrentHashMap<>();
    String verdicts =
        Reproduction.run(
            folder,
            quick ? ExperimentSize.QUICK : ExperimentSize.FULL,
            parts != null ? parts : EnumSet.allOf(Experiment.class),
            threads,
            (stage, unit, done, total) -> {
              if (done == total && !stages.containsKey(stage)) {
                return;
              } // it was all stored
              Progress progress =
                  stages.computeIfAbsent(stage, name -> new Progress(name, unit, err));
              progress.update(done, total, "");
              if (done == total) {
                progress.close();
                stages.remove(stage);
              }
            });
    spec.commandLine().getOut().print(verdicts);
    spec.commandLine().getOut().flush();
    err.println(
        "\nWrote "
            + folder.resolve("report.html")
            + " and "
            + folder.resolve("latex/reproduction.tex"));
    return Main.DONE;
  }

  static final class ToParts extends Converters.Reading<List<Experiment>> {
    ToParts() {
      super(
          text ->
              CommaList.words(text).stream()
                  .map(word -> Converters.constant(word, Experiment.values()))
                  .toList());
    }
  }
}
