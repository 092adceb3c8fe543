package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.Summary;
import org.cobrapp.simulator.problem.ProblemFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cobrapp ask}. */
@Command(
    name = "ask",
    sortOptions = false,
    description = "Prints points to try, as CSV, for experiments that no program runs.")
final class AskCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--count",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "New trials. Default: 1.")
  int count = 1;

  @Option(
      names = "--pending",
      description = "Print the trials that await their results, and no new ones.")
  boolean pending;

  @Mixin RunFlags flags;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try (Optimization run = flags.options(ProblemFile.read(flags.file), err).open()) {
      long waiting = run.pending().lines().count() - 1;
      String form = pending ? run.pending() : run.ask(count);
      spec.commandLine().getOut().print(form);
      if (!pending && form.lines().count() - 1 < count) {
        err.println("cobrapp: no more trials: " + shortage(run.summary()));
      }
      if (!pending && waiting > 0) {
        err.println(
            "cobrapp: earlier trials await their results ("
                + waiting
                + "); --pending prints them again");
      }
    }
    return Main.DONE;
  }

  private static String shortage(Summary run) {
    if (run.evaluations() + run.pending() >= run.budget()) {
      return "the budget of " + run.budget() + " is spent or pending; raise it with --budget";
    }
    return switch (run.status()) {
      case ALWAYS_FAILING, OUTAGE ->
          "20 trials have failed, and none has succeeded; tell a success, or withdraw some with tell --correct";
      case CONVERGED -> "the run has converged; to go on, leave out or lower stop_within";
      default -> "every allowed point is evaluated or pending";
    };
  }
}
