package org.cobrapp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.problems.generated.Generated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @TempDir Path folder;

  @Test
  void theBeamIsAsDeepAsAllowedAndJustStrongEnough() {
    // With depth = 4 width, 6 · 18e6 / (16 width³) = 250 gives width = 30.
    assertThat(Beam.optimize().best().point())
        .containsExactly(new double[] {30, 120}, within(0.05));
  }

  @Test
  void theNoisyBeamTrulyHoldsAndIsNearlyTheLightest() {
    // A width of 25 would need a depth of 131, which is too slender; 32 needs 116.2.
    double[] design = NoisyBeam.optimize().evaluation().point();

    assertThat(design[0]).isEqualTo(32);
    assertThat(Beam.stress(design)).isBetween(243.0, 250.0);
  }

  @Test
  void everyBeamOnTheFrontIsAsDeepAsAllowed() {
    // At a given mass, stiffness grows as the square of the depth.
    assertThat(BeamFront.optimize())
        .hasSizeGreaterThan(15)
        .allSatisfy(beam -> assertThat(beam.point()[1]).isCloseTo(200, withinPercentage(2)));
  }

  @Test
  void jMetalsOwnComponentRunsTheAlgorithms() throws IOException {
    ConstrainedProblem problem = BbobConstrained.of(2, 5, 1);

    JMetalExperiment.main(new String[] {folder.toString()});

    for (String tag : List.of("COBRA", "SACOBRA", "ASACOBRA", "COBRAPP", "TRCOBRAPP")) {
      String objective =
          Files.readString(
              folder.resolve("jmetal-experiment/data/" + tag + "/" + problem.name() + "/FUN1.csv"));
      assertThat(Double.parseDouble(objective))
          .isCloseTo(problem.optimum().orElseThrow(), within(1e-2));
    }
  }

  @Test
  void theSelectorComparisonPairsEachRuleWithTheLearnedPolicy() throws IOException {
    String table = SelectorComparison.compare(folder, List.of(11), List.of(2), 12);

    assertThat(table.lines())
        .hasSize(10)
        .anyMatch(line -> line.startsWith("learned") && line.endsWith("+0.00 [+0.00, +0.00]"));
  }

  @Test
  void aPairedLeadHasStudentsInterval() {
    // The differences 1, 2 and 3 have a standard error of 1/√3, and t is 4.303 for 2 degrees.
    assertThat(PairedLead.of(new double[] {2, 5, 3}, new double[] {1, 3, 0}))
        .hasToString("+2.00 [-0.48, +4.48]");
  }

  @Test
  void thePolicyComparisonPairsTheRunsOfTheSameSeed() throws IOException {
    Contender twin =
        Contender.of(
            "Twin",
            (problem, budget, seed) ->
                new CobraPlusPlusBuilder(problem).setMaxEvaluations(budget).setSeed(seed).build());

    String table =
        PolicyComparison.compare(
            Study.builder(folder)
                .addSuite(BbobConstrained.suite(), List.of(19, 20), 2, List.of(1, 2)),
            List.of(twin),
            15);

    assertThat(table).contains("over 4 runs", "+0.00 [+0.00, +0.00]");
  }

  @Test
  void theHeadroomNeverChoosesAModelByTheRunThatItIsScoredOn() throws IOException {
    List<double[]> candidates = List.of(new double[] {9, 0, 1, 1}, new double[] {0, 1, 2, 2});

    assertThat(ChoiceHeadroom.crossValidated(candidates, 2, function -> function))
        .containsExactly(0, 0, 2, 2);
    assertThat(ChoiceHeadroom.crossValidated(candidates, 2, function -> 0))
        .containsExactly(0, 0, 2, 1);
    assertThat(new ChoiceHeadroom(folder, List.of(19), 2, List.of(1, 2), 12).table().lines())
        .hasSize(18)
        .anyMatch(line -> line.startsWith("cubic") && line.endsWith("+0.00 [+0.00, +0.00]"));
  }

  @Test
  void aPoolWithAModelOfOnesOwnFindsTheNearestPointOfALine() {
    assertThat(OwnSurrogate.optimize().best().point())
        .containsExactly(new double[] {0.5, 0.5}, within(0.01));
  }

  @Test
  void ourAlgorithmBeatsASimpleOwnOne() throws IOException {
    StudyResults results = OwnAlgorithm.compare(folder);

    assertThat(StatUtils.mean(results.scores("hill-climber", 100)))
        .isPositive()
        .isLessThan(StatUtils.mean(results.scores("tr-cobra++", 100)));
  }

  @Test
  void theFirstExperimentEndsInALatexTable() throws IOException {
    StudyResults results = FirstExperiment.run(folder);

    assertThat(StatUtils.mean(results.scores("tr-cobra++", 60)))
        .isGreaterThan(StatUtils.mean(results.scores("jmetal-ga", 60)));
    assertThat(folder.resolve("latex/scores-60.tex"))
        .content()
        .contains("TR-COBRA++ & SACOBRA & jMetal GA", "G24 &", "\\label{tab:scores-60}");
  }

  @Test
  void ourFrontsBeatNsgaIIsAndReachJMetalsTables() throws IOException {
    StudyResults results = FrontStudy.compare(folder);

    assertThat(StatUtils.mean(results.scores("tr-cobra++", 40)))
        .isGreaterThan(StatUtils.mean(results.scores("nsga-ii", 40)));
    assertThat(folder.resolve("latex/" + folder.getFileName() + ".tex"))
        .content()
        .contains("IGD+", "ZDT1");
  }

  @Test
  void theCanOfLeastSurfaceIsAsHighAsItIsWide() {
    double radius = Math.cbrt(330 / (2 * Math.PI));

    assertThat(Problems.point(OwnProblem.solve()))
        .containsExactly(new double[] {radius, 2 * radius}, within(0.02));
  }

  @Test
  void cobraPlusPlusSolvesG06InsideMoea() {
    assertThat(InsideMoea.solve().getObjectiveValue(0)).isCloseTo(-6961.81388, within(0.1));
  }

  @Test
  void aCustomKernelAndSelectorFindTheNearestPointOfALine() {
    assertThat(CustomParts.optimize().best().point())
        .containsExactly(new double[] {0.5, 0.5}, within(0.01));
  }

  @Test
  void askAndTellFindsTheWholeNumberOfRibs() {
    // Each rib allows 0.5 less skin and weighs 0.3, until the skin is at its bound of 1.
    assertThat(AskAndTell.optimize().best().point())
        .containsExactly(new double[] {1, 6}, within(1e-3));
  }

  @Test
  void aSimulatorInJavaGetsARunFolder() throws IOException {
    assertThat(SimulatorInJava.optimize(folder).variables().get("speed"))
        .isCloseTo(3, within(1e-3));
    assertThat(folder.resolve("report.html")).exists();
  }

  @Test
  void aPolicyTrainedOnOwnProblemsSolvesALikeOne() throws IOException {
    assertThat(OwnTraining.trainAndUse(folder))
        .isCloseTo(Generated.of(1, 2, 99).optimum().orElseThrow(), within(1e-2));
  }

  @Test
  void fourWorkersReachALinearSlopesOptimumToo() throws IOException {
    assertThat(
            StatUtils.min(
                WorkerComparison.compare(folder, List.of(14), 2).scores("4 workers", 200)))
        .isGreaterThan(7);
  }

  @Test
  void theStudyHasARowForEachRun() throws IOException {
    JavaStudy.main(new String[] {folder.toString()});

    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(1 + 2 * 2 * 3);
  }
}
