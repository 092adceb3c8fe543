package org.cobrapp.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cobrapp.simulator.problem.ProblemFile;
import org.cobrapp.simulator.program.Simulator;

/** A run folder with a problem file that tests rewrite, as a user would. */
final class RunFixture {
  /** The least x² + y² with x + y ≥ 1 is 0.5, at x = y = 0.5. */
  static final String HALF_PLANE =
      """
      objective = { name = "f" }
      variable = [{ name = "x", lower = -2, upper = 2 }, { name = "y", lower = -2, upper = 2 }]
      constraint = [{ name = "sum", min = 1 }]
      """;

  static final Simulator SQUARES =
      (p, scratch) -> new double[] {p[0] * p[0] + p[1] * p[1], p[0] + p[1]};

  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  final List<List<Double>> calls = Collections.synchronizedList(new ArrayList<>());
  final Path folder;

  RunFixture(Path folder) {
    this.folder = folder;
  }

  Optimization.Builder run(String toml) throws IOException {
    return Optimization.builder(ProblemFile.read(write("p.toml", toml)).problem(), folder)
        .listener(
            new RunListener() {
              @Override
              public void warned(String message) {
                warnings.add(message);
              }
            });
  }

  Summary optimize(Optimization.Builder options, Simulator simulator) throws IOException {
    try (Optimization run = options.open()) {
      return run.optimize(
          (point, scratch) -> {
            calls.add(Arrays.stream(point).boxed().toList());
            return simulator.simulate(point, scratch);
          });
    }
  }

  List<String> ask(Optimization.Builder options, int count) throws IOException {
    try (Optimization run = options.open()) {
      return run.ask(count).lines().toList();
    }
  }

  /** Tells these lines, and returns the number of new results. */
  int tell(Optimization.Builder options, String... lines) throws IOException {
    try (Optimization run = options.open()) {
      return run.tell(write("told.csv", lines));
    }
  }

  Summary open(Optimization.Builder options) throws IOException {
    try (Optimization run = options.open()) {
      return run.summary();
    }
  }

  Path write(String name, String... lines) throws IOException {
    return Files.write(Files.createDirectories(folder).resolve(name), List.of(lines));
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  List<String> table() throws IOException {
    return read("evaluations.csv").lines().toList();
  }
}
