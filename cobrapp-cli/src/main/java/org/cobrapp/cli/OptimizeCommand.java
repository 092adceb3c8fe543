package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.RunListener;
import org.cobrapp.simulator.Summary;
import org.cobrapp.simulator.problem.ProblemFile;
import org.cobrapp.simulator.program.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cobrapp optimize}. */
@Command(
    name = "optimize",
    sortOptions = false,
    description = "Optimizes your simulator. The same command again resumes.")
final class OptimizeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RunFlags flags;

  @Option(
      names = "--workers",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Evaluations at once. Default: 1.")
  int workers = 1;

  @Option(
      names = "--time-limit",
      converter = Converters.ToDuration.class,
      paramLabel = "TIME",
      description = "Such as 8h. After it no evaluation begins; those going finish.")
  @Nullable Duration timeLimit;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    ProblemFile problem = ProblemFile.read(flags.file);
    Simulator simulator = problem.simulator();
    Optimization.Builder options = flags.options(problem, err).retryIfAlwaysFailing();
    options.workers(workers);
    Optional.ofNullable(timeLimit).ifPresent(options::timeLimit);
    Progress progress = new Progress("optimize", "evaluations", err);
    boolean front = problem.problem().objectives().size() > 1;
    try (Optimization run = options.listener(listener(progress, front, err)).open();
        Interruption interruption = new Interruption(run::stop)) {
      Summary summary;
      try (progress) {
        summary = run.optimize(simulator);
      }
      ReportCommand.print(summary, json, spec);
      Optional<String> breakdown = breakdown(summary);
      breakdown.ifPresent(err::println);
      err.println("\nThe run is saved in " + flags.folder() + "; see report.html there.");
      if (interruption.happened()) {
        return Main.INTERRUPTED;
      }
      if (breakdown.isPresent()) {
        return Main.NO_SIMULATOR;
      }
      return summary.isFeasible() ? Main.DONE : Main.INFEASIBLE;
    }
  }

  private static Optional<String> breakdown(Summary summary) {
    String error = summary.lastFailure().orElse("");
    return switch (summary.status()) {
      case ALWAYS_FAILING ->
          Optional.of(
              "cobrapp: the simulator never succeeded: %s\nMend it, and the same command begins again."
                  .formatted(error));
      case OUTAGE ->
          Optional.of(
              "\ncobrapp: the simulator has stopped working: %s\nThose failures cost no budget. Once it works again, the same command goes on."
                  .formatted(error));
      default -> Optional.empty();
    };
  }

  private static RunListener listener(Progress progress, boolean front, PrintWriter err) {
    return new RunListener() {
      @Override
      public void progressed(Summary soFar) {
        String best = "none feasible";
        if (soFar.isFeasible()) {
          best =
              front
                  ? soFar.front().size() + " on the front"
                  : "best " + Numbers.rounded(soFar.objective().orElseThrow(), 7);
        }
        progress.update(
            soFar.evaluations(),
            soFar.budget(),
            best + (soFar.failed() > 0 ? ", " + soFar.failed() + " failed" : ""));
      }

      @Override
      public void warned(String message) {
        progress.say(err, "cobrapp: " + message);
      }
    };
  }
}
