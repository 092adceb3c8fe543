package org.cobrapp.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code cobrapp completion}. */
@Command(
    name = "completion",
    description =
        "Prints a script that completes commands in Bash and Zsh: source <(cobrapp completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(AutoComplete.bash("cobrapp", spec.root().commandLine()));
    return Main.DONE;
  }
}
