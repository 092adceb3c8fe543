package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.problem.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cobrapp tell}. */
@Command(
    name = "tell",
    sortOptions = false,
    description = "Records the results that you filled into ask's CSV.")
final class TellCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RunFlags flags;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description =
          "A CSV or .xlsx file. In place of a trial's outputs, write 'failed', or 'abandoned' to withdraw it.")
  Path results = Path.of("");

  @Option(names = "--correct", description = "Replace results that were told before.")
  boolean correct;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Optimization.Builder options = flags.options(ProblemFile.read(flags.file), err);
    try (Optimization run = (correct ? options.correct(results) : options).open()) {
      if (!correct) {
        err.println("New results: " + run.tell(results));
      }
      ReportCommand.print(run.summary(), false, spec);
    }
    return Main.DONE;
  }
}
