package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.problem.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code cobrapp check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Runs one evaluation, and shows where each output was found.")
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RunFlags flags;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    ProblemFile file = ProblemFile.read(flags.file);
    NarratedSimulator simulator = new NarratedSimulator(file.simulator(), file.problem(), out, err);
    Optimization.Builder run = flags.options(file, err);
    try (Interruption interruption = new Interruption(Thread.currentThread()::interrupt)) {
      try {
        run.check(simulator);
      } catch (InterruptedException e) {
        return Main.INTERRUPTED;
      } catch (IOException e) {
        if (interruption.happened()) {
          return Main.INTERRUPTED;
        }
        if (simulator.failure().isEmpty()) {
          throw e;
        }
      }
    }
    Optional<String> failure = simulator.failure();
    if (failure.isPresent()) {
      err.println("cobrapp: the evaluation failed: " + failure.get());
      return Main.NO_SIMULATOR;
    }
    err.println("\nIf each number is in its place, go on with optimize; it keeps this evaluation.");
    return Main.DONE;
  }
}
