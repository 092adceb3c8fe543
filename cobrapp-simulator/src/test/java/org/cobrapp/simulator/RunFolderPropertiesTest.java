package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cobrapp.simulator.RunFixture.HALF_PLANE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RunFolderPropertiesTest {
  private static final List<String> PROBLEMS =
      List.of(
          HALF_PLANE,
          HALF_PLANE.replace("lower = -2", "lower = 0.5"),
          HALF_PLANE.replace("min = 1", "max = 1"),
          HALF_PLANE.replaceFirst("constraint.*", ""),
          HALF_PLANE.replace("min = 1 }", "min = 1 }, { name = 'g' }"),
          HALF_PLANE.replace("{ name = \"f\" }", "[{ name = 'f' }, { name = 'g' }]"),
          HALF_PLANE.replace("{ name = \"x\", lower = -2, upper = 2 }, ", ""),
          HALF_PLANE.replace(
              "variable = [", "variable = [{ name = 'z', choices = ['a', 'b'], was = 'a' },"),
          HALF_PLANE.replace(
              "variable = [", "variable = [{ name = 'z', choices = ['c', 'a'], was = 'a' },"));

  private static final List<String> CELLS =
      List.of("1", "0.5", "-2", "nan", "failed", "1e20", "abandoned");

  /** After any series of amendments, results and corrections, the files alone give the same run. */
  @Property(seed = "1", tries = 12)
  void whatIsStoredIsTheRun(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    RunFixture at = new RunFixture(Files.createTempDirectory("run"));
    Set<String> paid = new HashSet<>();
    for (int step = 0; step < 5; step++) {
      String problem = PROBLEMS.get(random.nextInt(PROBLEMS.size()));
      List<String> rows = new ArrayList<>(at.ask(at.run(problem).amend(), 3));
      for (int i = 1; i < Math.min(3, rows.size()); i++) {
        String cell = CELLS.get(random.nextInt(CELLS.size()));
        String rest = rows.get(i).replaceFirst(",+$", "");
        rows.set(i, rest + "," + cell + ",1".repeat(rows.get(i).length() - rest.length() - 1));
        if (!cell.equals("abandoned")) {
          paid.add(rest.split(",", 2)[0]);
        }
      }
      Summary told =
          at.open(at.run(problem).correct(at.write("told.csv", rows.toArray(String[]::new))));
      List<String> table = at.table();
      if (random.nextInt(4) == 0) {
        Files.delete(at.folder.resolve("journal.jsonl"));
      }

      assertThat(at.open(at.run(problem)).json()).isEqualTo(told.json());
      assertThat(at.table()).isEqualTo(table);
      assertThat(table.stream().skip(1).map(row -> row.split(",", 2)[0])).hasSameElementsAs(paid);
      assertThat(at.warnings).noneMatch(warning -> warning.startsWith("Restored"));
    }
    try (Stream<Path> files = Files.walk(at.folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
