package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.Summary;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.program.Output;
import org.cobrapp.simulator.program.Program;
import org.cobrapp.task.Variable;

/** Sizes a steel bracket with CalculiX, from a template and without a problem file. */
public final class SolverInJava {
  private SolverInJava() {}

  /** Takes the folder of bracket.inp, and a folder for the run. */
  public static void main(String[] args) throws IOException {
    System.out.print(run(Path.of(args[0]), Path.of(args[1])).text());
  }

  static Summary run(Path decks, Path folder) throws IOException {
    Problem problem =
        Problem.builder()
            .variable(Variable.real("width", 10, 20))
            .variable(Variable.stepped("depth", 20, 120, 0.5))
            .variable(Variable.ofChoices("material", List.of("steel")))
            .minimize("area")
            .formula("area", "width * depth")
            .constraint(Limit.atMost("deflection", 1))
            .build();
    Output deflection =
        Output.named("deflection")
            .inFile("bracket.dat")
            .matching("displacements.*\\s+9 +\\S+ +\\S+ +(\\S+)");
    Program ccx =
        Program.of(List.of("ccx", "bracket"), decks, problem.task(), List.of(deflection))
            .withTemplates(List.of("bracket.inp"));
    try (Optimization run = Optimization.builder(problem, folder).budget(25).open()) {
      return run.optimize(ccx);
    }
  }
}
