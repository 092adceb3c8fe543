package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cobrapp.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionsTest {
  private static final Contender IMPROVED = Fixtures.scripted("old", 1e-5).withRevision(2);

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  @Test
  void storedRunsOfAnEarlierRevisionStandWithoutAWarning() throws IOException {
    Fixtures.copyFormat1(folder);

    StudyResults results = run(Fixtures.study(folder, IMPROVED));

    assertThat(results.scores("old", 4)).containsExactly(3);
    assertThat(results.revisions().get("old")).isEqualTo(Map.of(1, 1));
    assertThat(warnings).isEmpty();
    assertThat(results.remarks()).isEmpty();
  }

  @Test
  void addedRunsOfALaterRevisionAreCountedApartAndWarnedOfEachTime() throws IOException {
    Fixtures.copyFormat1(folder);

    run(Fixtures.study(folder, IMPROVED).setRuns(3));
    StudyResults results = run(Fixtures.study(folder, IMPROVED).setRuns(3));

    assertThat(results.scores("old", 4)).containsExactly(new double[] {3, 5, 5}, within(1e-9));
    assertThat(results.revisions().get("old")).isEqualTo(Map.of(1, 1, 2, 2));
    for (String file :
        List.of(
            "report.html",
            "latex/scores-4.tex",
            "latex/medians-4.tex",
            "latex/ranking-4.tex",
            "latex/figure-convergence.tex")) {
      assertThat(folder.resolve(file))
          .content()
          .contains("The runs of old are pooled: 1 from revision 1 and 2 from revision 2.");
    }
    assertThat(warnings)
        .hasSize(2)
        .allMatch(text -> text.contains("revisions 1 and 2") && text.contains("--rerun old"));
    assertThat(folder.resolve("study.json")).content().contains("\"format\" : 2");
  }

  @Test
  void aRerunTouchesOneAlgorithmAndKeepsItsRunsAsAStudyOfTheirOwn() throws IOException {
    Fixtures.copyFormat1(folder);
    run(Fixtures.study(folder, IMPROVED, Fixtures.scripted("other", 0.1)));

    StudyResults results =
        run(
            Fixtures.study(folder, IMPROVED.withSettings("new"), Fixtures.scripted("other", 1))
                .rerun("old"));
    run(Fixtures.study(folder, IMPROVED).rerun("old"));

    assertThat(results.scores("old", 4)).containsExactly(new double[] {5}, within(1e-9));
    assertThat(results.scores("other", 4)).containsExactly(1);
    assertThat(
            Fixtures.study(folder.resolve("earlier-1"), IMPROVED)
                .build()
                .results()
                .scores("old", 4))
        .containsExactly(3);
    assertThat(warnings)
        .containsExactly(
            "The earlier runs are kept in " + folder.resolve("earlier-1"),
            "The earlier runs are kept in " + folder.resolve("earlier-2"));
  }

  @Test
  void aRefusedRerunMovesNothing() throws IOException {
    Fixtures.copyFormat1(folder);

    assertThatThrownBy(() -> run(Fixtures.study(folder, IMPROVED).rerun("old").setSeed(2)))
        .hasMessageContaining("the seed 1, not 2");
    assertThatThrownBy(() -> run(Fixtures.study(folder, IMPROVED).rerun("olde")))
        .hasMessageContaining("'olde' is not among");
    assertThat(folder.resolve("runs/old/ramp/0.json")).exists();
  }

  @Test
  void ourAlgorithmsStoreTheirOwnRevision() throws IOException {
    StudyResults results = run(Fixtures.study(folder, Contender.of(Algorithm.TR_COBRA_PLUS_PLUS)));

    assertThat(results.revisions().get("tr-cobra++"))
        .containsOnlyKeys(Algorithm.TR_COBRA_PLUS_PLUS.revision());
  }

  private StudyResults run(StudyBuilder study) throws IOException {
    return study
        .build()
        .run(
            new StudyListener() {
              @Override
              public void warned(String message) {
                warnings.add(message);
              }
            });
  }
}
