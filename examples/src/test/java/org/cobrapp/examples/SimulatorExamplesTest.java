package org.cobrapp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.problems.classic.Engineering;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.Summary;
import org.cobrapp.simulator.problem.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorExamplesTest {
  @TempDir Path folder;

  @Test
  void theBeamIsAsDeepAsAllowedAndJustStrongEnough() throws IOException {
    // With depth = 4 width, 6 · 18e6 / (16 width³) = 250 gives 30 by 120, which weighs 28.26.
    assertThat(optimize("beam/beam.toml").objective().orElseThrow())
        .isCloseTo(28.26, withinPercentage(0.1));
  }

  @Test
  void theAmplifierMeetsItsSpecification() throws IOException {
    assumeInstalled("ngspice", "ngspice");
    Summary summary = optimize("amplifier/amplifier.toml");
    assertThat(summary.isFeasible()).isTrue();
    // 50 pF at 500 kHz allows about 6 kΩ, and 4 V across that draws 8 mW from 12 V.
    assertThat(summary.objective().orElseThrow()).isBetween(6.0, 11.0);
  }

  @Test
  void theBracketIsNearlyAsLightAsBeamTheoryAllows() throws IOException {
    assumeInstalled("ccx", "CalculiX");
    // FL³ / 3EI <= 1 mm needs width · depth³ >= 1.43e7 in aluminium: 20 by 89.5, which is 2.42 kg.
    // A width of 15 would be too slender, and one of 25 weighs 2.82 kg.
    Summary summary = optimize("bracket/bracket.toml");
    assertThat(summary.isFeasible()).isTrue();
    assertThat(summary.objective().orElseThrow()).isCloseTo(2.42, withinPercentage(1));
  }

  @Test
  void aSolverIsDrivenFromJava() throws IOException {
    assumeInstalled("ccx", "CalculiX");
    // In steel, width · depth³ >= 4.76e6, and the narrowest bar is the lightest: 10 by 78.1.
    assertThat(SolverInJava.run(Path.of("bracket"), folder).objective().orElseThrow())
        .isCloseTo(781, withinPercentage(2));
  }

  @Test
  void theIntegerPressureVesselComesWithinOnePercentInTheMedian() {
    ConstrainedProblem vessel =
        Engineering.suite().problem("engineering_integer-pressure-vessel_i01");
    double[] bests =
        LongStream.rangeClosed(1, 11)
            .mapToObj(
                seed ->
                    Optimizer.builder(Problems.task(vessel))
                        .seed(seed)
                        .budget(200)
                        .build()
                        .minimize(x -> Problems.evaluate(vessel, Problems.solution(vessel, x)))
                        .best())
            .mapToDouble(
                best -> best.isFeasible() ? best.outcome().objective() : Double.POSITIVE_INFINITY)
            .sorted()
            .toArray();
    assertThat(bests[5]).isCloseTo(6059.714, withinPercentage(1));
  }

  private static void assumeInstalled(String program, String name) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
        name + " is not installed");
  }

  private Summary optimize(String name) throws IOException {
    ProblemFile file = ProblemFile.read(Path.of(name));
    try (Optimization run =
        Optimization.builder(file.problem(), folder).budget(file.budget().orElseThrow()).open()) {
      return run.optimize(file.simulator());
    }
  }
}
