package org.cobrapp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cobrapp.simulator.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cobrapp report}. */
@Command(
    name = "report",
    description = "Prints a run's best point so far, and writes its report.html.")
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A run folder, which may be in use.")
  Path folder = Path.of("");

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    Summary summary = Summary.read(folder);
    print(summary, json, spec);
    spec.commandLine().getErr().println("\nWrote " + summary.writeReport());
    return Main.DONE;
  }

  static void print(Summary summary, boolean json, CommandSpec spec) {
    spec.commandLine().getOut().print(json ? summary.json() : summary.text());
    spec.commandLine().getOut().flush();
  }
}
