package org.cobrapp.reproduction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.statistics.Friedman;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestedClaimsTest {
  private final TestedClaims verdicts = new TestedClaims();

  @Test
  void aClaimHoldsFailsOrIsReversedByItsTest() {
    ScoreGrid.Column level = column(row -> 5);
    ScoreGrid.Column higher = column(row -> 6);

    verdicts.test(
        List.of(
            new TestedClaims.Claim("up", higher, level),
            new TestedClaims.Claim("down", level, higher),
            new TestedClaims.Claim("mixed", column(row -> row % 2 == 0 ? 4 : 6), level)));

    // Twelve equal signs have p = 2 / 2¹², times 3 by Holm.
    assertThat(lines())
        .contains(
            "up 1.00 [1.00, 1.00], p = 0.001 Holds",
            "down -1.00 [-1.00, -1.00], p = 0.001 The reverse holds",
            "mixed 0.00 [0.00, 0.00], p = 1.000 Does not hold");
  }

  @Test
  void aReturnLevelsOffOnlyIfItRisesAndThenStops() {
    ReturnAnalysis.judge("plateau", new double[] {1, 5, 8, 9, 10, 11, 9, 10, 11, 10}, verdicts);
    ReturnAnalysis.judge("climb", new double[] {1, 2, 3, 4, 15, 16, 17.5, 18, 19, 20}, verdicts);
    ReturnAnalysis.judge("flat", new double[] {9.5, 10, 11, 9, 10, 11, 9, 10, 11, 10}, verdicts);

    assertThat(lines())
        .filteredOn(line -> line.endsWith(" Holds"))
        .singleElement()
        .asString()
        .startsWith("plateau");
  }

  @Test
  void choicesAreCountedInTheThirdInWhichTheyFall() {
    AtomicInteger step = new AtomicInteger(5); // the design's points

    double[][] shares =
        ModelChoiceAnalysis.shares(
            state -> step.getAndIncrement() / 10, BbobConstrained.of(13, 2, 1), 30);

    assertThat(new double[] {shares[0][0], shares[1][1], shares[2][2]}).containsOnly(1);
  }

  @Test
  void thePapersFiguresGiveThePapersRanks() throws IOException {
    Friedman ranks = new Friedman(new PublishedResults().means(2));

    assertThat(IntStream.range(0, 4).mapToDouble(ranks::averageRank).toArray())
        .containsExactly(new double[] {3.67, 2.83, 2.13, 1.38}, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "WHOLE, 11",
    "NO_EXTRACTORS, 11",
    "NO_CUBIC, 10",
    "NO_MULTIQUADRIC, 6",
    "NO_GAUSSIAN, 6"
  })
  void anAblationLacksItsKernels(PolicyVariant variant, int left) {
    assertThat(variant.kernels()).hasSize(left);
  }

  private List<String> lines() {
    return verdicts.table().text().replaceAll(" +", " ").lines().toList();
  }

  private static ScoreGrid.Column column(IntToDoubleFunction score) {
    return new ScoreGrid.Column(
        "a",
        "A",
        IntStream.range(0, 12)
            .mapToObj(
                row ->
                    new RunScores(
                        new double[] {score.applyAsDouble(row), score.applyAsDouble(row)}, 0, 0))
            .toList());
  }
}
