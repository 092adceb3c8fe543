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
      paramLabel = "FILE.csv",
      description = "Write 'failed' as the outputs of a failed trial.")
  Path results = Path.of("");

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try (Optimization run = flags.options(ProblemFile.read(flags.file), err).open()) {
      err.println("New results: " + run.tell(results));
      ReportCommand.print(run.summary(), false, spec);
    }
    return Main.DONE;
  }
}
