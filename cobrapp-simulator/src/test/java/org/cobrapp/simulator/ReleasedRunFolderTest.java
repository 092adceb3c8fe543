package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cobrapp.simulator.problem.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Version 0.1 wrote these run folders: one with {@code optimize}, whose {@code --json} is in
 * summary.json, and one with {@code ask} and {@code tell}, whose open trials are in pending.csv.
 */
class ReleasedRunFolderTest {
  private static final Path FINISHED = Path.of("src/test/resources/release-0.1/finished");
  private static final Path PENDING = FINISHED.resolveSibling("pending");

  @TempDir Path folder;
  private final List<double[]> evaluated = new ArrayList<>();

  @Test
  void aFinishedRunEvaluatesNothingAndGivesTheReleasesSummary() throws IOException {
    Summary summary;
    try (Optimization run = copyOf(FINISHED).seed(5).budget(16).open()) {
      summary = run.optimize(this::pump);
    }

    assertThat(evaluated).isEmpty();
    assertThat(JSON.std.mapFrom(summary.json()))
        .containsAllEntriesOf(JSON.std.mapFrom(Files.readString(FINISHED.resolve("summary.json"))));
    assertKeepsTheRowsOf(FINISHED, 16);
  }

  @Test
  void aLargerBudgetGoesOnFromEveryEvaluation() throws IOException {
    try (Optimization run = copyOf(FINISHED).budget(22).open()) {
      assertThat(run.optimize(this::pump).objective().orElseThrow()).isGreaterThan(16.4);
    }

    assertThat(evaluated).hasSize(22 - 16);
    assertKeepsTheRowsOf(FINISHED, 22);
    assertThat(rows(folder).stream().map(r -> r.get("speed") + r.get("gap") + r.get("blades")))
        .doesNotHaveDuplicates();
    assertThat(Summary.read(folder).evaluations()).isEqualTo(22);
  }

  @Test
  void pendingTrialsCanStillBeTold() throws IOException {
    String form = Files.readString(PENDING.resolve("pending.csv"));
    Path told = Files.writeString(folder.resolve("told.csv"), form.replace(",,", ",2.944,1.723"));

    try (Optimization run = copyOf(PENDING).open()) {
      assertThat(run.pending()).isEqualTo(form);
      assertThat(run.tell(told)).isEqualTo(2);
      assertThat(run.ask(1).lines()).last().asString().startsWith("7,");
    }

    assertKeepsTheRowsOf(PENDING, 6);
  }

  @Test
  void optimizingBeginsWithThePendingTrialsAndKeepsTheWarmStart() throws IOException {
    try (Optimization run = copyOf(PENDING).warmStart(PENDING.resolve("earlier.csv")).open()) {
      run.optimize(
          (x, scratch) -> {
            evaluated.add(x);
            return new double[] {x[0] * x[0] + x[1] / 100, x[0] + x[1] / 100};
          });
    }

    assertThat(evaluated)
        .hasSize(12 - 4)
        .startsWith(new double[] {1.7130029924011945, 1}, new double[] {1.7130029962132718, 1})
        .doesNotContain(new double[] {1, 100}, new double[] {-1, 200}, new double[] {0.5, 20});
    assertThat(folder.resolve("warm-start.jsonl"))
        .hasSameTextualContentAs(PENDING.resolve("warm-start.jsonl"));
    assertKeepsTheRowsOf(PENDING, 12);
  }

  /** The formulas of pump.sh. */
  private double[] pump(double[] x, Path scratch) {
    evaluated.add(x);
    return new double[] {x[0] * x[2] - x[1], x[0] * x[0] * x[2], x[0] + x[2], x[1] - 0.1};
  }

  private Optimization.Builder copyOf(Path released) throws IOException {
    try (Stream<Path> files = Files.list(released)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return Optimization.builder(ProblemFile.read(folder.resolve("problem.toml")).problem(), folder);
  }

  /** Compares by the columns' names, since a later table may have more. */
  private void assertKeepsTheRowsOf(Path released, int total) throws IOException {
    List<Map<String, String>> rows = rows(folder);
    assertThat(rows).hasSize(total);
    for (Map<String, String> stored : rows(released)) {
      assertThat(rows).anySatisfy(row -> assertThat(row).containsAllEntriesOf(stored));
    }
  }

  private static List<Map<String, String>> rows(Path run) throws IOException {
    try (Reader table = Files.newBufferedReader(run.resolve("evaluations.csv"))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(table).stream()
          .map(CSVRecord::toMap)
          .toList();
    }
  }
}
