package org.cobrapp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cobrapp.Algorithm;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyBuilder;
import org.cobrapp.lab.StudyListener;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

@EnabledForJreRange(maxVersion = 21, disabledReason = "Spark 3.5 does not start on later JDKs")
class SparkClusterTest {
  private static final StudyListener SILENT = new StudyListener() {};
  private static final JavaSparkContext SPARK =
      new JavaSparkContext(
          new SparkConf()
              .setMaster("local[2]")
              .setAppName("test")
              .set("spark.ui.enabled", "false")
              .set("spark.driver.host", "127.0.0.1")
              .set("spark.driver.maxResultSize", "1m")
              .set("spark.log.level", "OFF"));

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    SPARK.close();
  }

  @Test
  void eitherWayResumesTheOtherAndEqualsALocalStudy() throws IOException {
    Path mixed = folder.resolve("mixed");
    study(folder.resolve("local"), 5).run();

    study(mixed, 1).run();
    study(mixed, 4).runOn(new SparkCluster(), () -> study(Path.of(""), 4), SILENT);
    List<Integer> progress = new ArrayList<>();
    study(mixed, 5)
        .run(
            new StudyListener() {
              @Override
              public void progressed(int done, int total) {
                progress.add(done);
              }
            });

    assertThat(progress).startsWith(4 * 4).endsWith(4 * 5);
    assertThat(withoutTimes(mixed))
        .hasSize(1 + 4 * 5)
        .isEqualTo(withoutTimes(folder.resolve("local")));
  }

  @Test
  void recordsMayTogetherExceedTheDriversLimit() {
    List<String> tickets = IntStream.range(0, 40).mapToObj(Integer::toString).toList();
    Map<String, String> records = new ConcurrentHashMap<>();

    new SparkCluster().execute(ticket -> "x".repeat(100_000), tickets, records::put);

    assertThat(records).containsOnlyKeys(tickets);
  }

  @Test
  void aRecipeForAnotherStudyStoresNothing() {
    assertThatThrownBy(
            () ->
                builder(folder)
                    .setSeed(2)
                    .build()
                    .runOn(new SparkCluster(), () -> study(Path.of(""), 1), SILENT))
        .hasMessageContaining("The recipe builds another study");
    assertThat(folder.resolve("runs")).doesNotExist();
  }

  private static StudyBuilder builder(Path folder) {
    return Study.builder(folder)
        .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
        .addAlgorithm(Rivals.geneticAlgorithm())
        .addSuite(BbobConstrained.suite(), List.of(13, 20), 2, List.of(1))
        .setBudgets(List.of(20));
  }

  private static Study study(Path folder, int runs) throws IOException {
    return builder(folder).setRuns(runs).build();
  }

  private static List<String> withoutTimes(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("results.csv")).stream()
        .map(row -> row.replaceFirst("[^,]*(,[^,]*,[^,]*)$", "$1"))
        .toList();
  }
}
