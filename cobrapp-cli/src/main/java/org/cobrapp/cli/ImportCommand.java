package org.cobrapp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cobrapp.simulator.nomad.NomadImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cobrapp import}. */
@Command(
    name = "import",
    description = "Prints the problem file for a NOMAD parameter file; save it beside that.")
final class ImportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "PARAM.txt", description = "NOMAD's parameters.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    NomadImport imported = NomadImport.read(file);
    spec.commandLine().getOut().print(imported.problemFile());
    spec.commandLine().getOut().flush();
    imported.notes().forEach(note -> spec.commandLine().getErr().println("cobrapp: " + note));
    return Main.DONE;
  }
}
