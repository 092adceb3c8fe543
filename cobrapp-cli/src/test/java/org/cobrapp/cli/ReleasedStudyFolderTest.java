package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Version 0.1 wrote these study folders. Of what it derives from the runs, results.csv is kept. */
class ReleasedStudyFolderTest {
  enum Released {
    WITH_A_START(
        "bbob",
        "--functions 1 --dimension 2 --budgets 10,20 --algorithms cobra,sacobra,a-sacobra,cobra++,"
            + "tr-cobra++,random,cobyla,jmetal-ga,moea-de,moea-cma-es",
        1),
    WITHOUT_A_START(
        "cec2006", "--suite cec2006 --functions 6 --budgets 20 --algorithms sacobra,tr-cobra++", 2);

    private final Path folder;
    private final String flags;
    private final int runs;

    Released(String name, String flags, int runs) {
      this.folder = Path.of("src/test/resources/release-0.1", name);
      this.flags = flags;
      this.runs = runs;
    }
  }

  @TempDir Path scratch;

  @ParameterizedTest
  @EnumSource
  void theSameCommandMakesNoRunAndGivesTheSameResults(Released study) throws IOException {
    Path copy = resume(study, study.runs);

    assertThat(results(copy)).hasSameSizeAs(results(study.folder));
    assertKeepsTheRuns(study.folder, copy);
  }

  @ParameterizedTest
  @EnumSource
  void oneMoreRunJoinsTheStoredOnes(Released study) throws IOException {
    Path copy = resume(study, study.runs + 1);

    assertThat(results(copy)).hasSize(results(study.folder).size() / study.runs * (study.runs + 1));
    assertKeepsTheRuns(study.folder, copy);
  }

  private Path resume(Released study, int runs) throws IOException {
    Path copy = scratch.resolve("study");
    try (Stream<Path> files = Files.walk(study.folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(study.folder.relativize(file)));
      }
    }
    Files.delete(copy.resolve("results.csv"));
    Call call =
        Call.of(
            Stream.concat(
                    Stream.of("study", "--out", copy, "--runs", runs),
                    Stream.of(study.flags.split(" ")))
                .toArray());
    assertThat(call.code()).as(call.err()).isZero();
    return copy;
  }

  /** A row holds its run's CPU time, so a run that was made again would not match. */
  private static void assertKeepsTheRuns(Path released, Path copy) throws IOException {
    List<Map<String, String>> rows = results(copy);
    for (Map<String, String> stored : results(released)) {
      assertThat(rows).anySatisfy(row -> assertThat(row).containsAllEntriesOf(stored));
    }
  }

  private static List<Map<String, String>> results(Path study) throws IOException {
    try (Reader table = Files.newBufferedReader(study.resolve("results.csv"))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(table).stream()
          .map(CSVRecord::toMap)
          .toList();
    }
  }
}
