package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.cobrapp.reproduction.internal.Part;
import org.cobrapp.reproduction.internal.Reproduction;
import org.cobrapp.reproduction.internal.Scale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cobrapp reproduce}. {@link Settings} reads the flags' values. */
@Command(
    name = "reproduce",
    sortOptions = false,
    description =
        "Runs the COBRA++ paper's experiments, in about an hour on two cores, and tests its claims. The same command again resumes.")
final class ReproduceCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--part",
      paramLabel = "LIST",
      description =
          "Of table, convergence, returns, choices, ablations, controls and readings. Default: all.")
  @Nullable String part;

  @Option(names = "--quick", description = "Take every step at a tiny size, in about a minute.")
  boolean quick;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable String threads;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: results/reproduction, or results/reproduction-quick.")
  @Nullable String out;

  @Override
  public Integer call() throws IOException {
    Settings settings = new Settings(Map.of(), spec);
    Set<Part> parts =
        settings
            .get(
                "part",
                text ->
                    Values.words(text).stream()
                        .map(word -> Values.constant(word, Part.values()))
                        .collect(Collectors.toSet()))
            .orElse(EnumSet.allOf(Part.class));
    int workers =
        settings
            .get("threads", Values::positive)
            .orElse(Runtime.getRuntime().availableProcessors());
    Path folder =
        settings
            .path("out")
            .orElse(Path.of("results", quick ? "reproduction-quick" : "reproduction"));
    PrintWriter err = spec.commandLine().getErr();
    Map<String, Progress> stages = new ConcurrentHashMap<>();
    String verdicts =
        Reproduction.run(
            folder,
            quick ? Scale.QUICK : Scale.FULL,
            parts,
            workers,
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
}
