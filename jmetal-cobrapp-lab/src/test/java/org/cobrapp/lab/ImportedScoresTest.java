package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportedScoresTest {
  private static final String HEADER = "algorithm,problem,run,budget,score\n";

  @TempDir Path folder;

  @Test
  void scoresJoinTheStudyAlsoAsASpreadsheetSavesThem() throws IOException {
    StudyResults results =
        study(
                "\uFEFFscore;budget;run;problem;algorithm\r\n2,5;4;1;ramp;own\r\n1,5;4;0;ramp;own\r\n9;4;0;other;own\r\n")
            .build()
            .run();

    assertThat(results.scores("own (imported)", 4)).containsExactly(1.5, 2.5);
    assertThat(results.scores("own", 4)).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P,ramp,0,4,-1 | line 3",
        "P,ramp,0.5,4,1 | whole number",
        "Q,ramp,0,4,2 | came before",
        ",ramp,1,4,1 | is missing",
        "P,ramp,1,4,much | 'much'"
      })
  void aBadRowIsRefusedBeforeAnyRun(String row, String message) throws IOException {
    assertThatThrownBy(study(HEADER + "Q,ramp,0,4,1\n" + row)::build).hasMessageContaining(message);
  }

  @Test
  void aFileWithoutTheStudysProblemsIsRefused() throws IOException {
    assertThatThrownBy(study(HEADER + "P,other,0,4,1")::build).hasMessageContaining("such as ramp");
  }

  private StudyBuilder study(String csv) throws IOException {
    return Fixtures.study(folder.resolve("study"), Fixtures.scripted("own", 0.1))
        .importScores(Files.writeString(folder.resolve("peers.csv"), csv));
  }
}
