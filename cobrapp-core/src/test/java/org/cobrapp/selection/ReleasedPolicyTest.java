package org.cobrapp.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 0.1 trained these policies; each one's notes give the command. */
class ReleasedPolicyTest {
  @ParameterizedTest
  @CsvSource({"cobra++, 90, 1.2764019637574047", "tr-cobra++, 34, 0.6745759605087519"})
  void itIsReadWholeAndGivesTheValuesThatTheReleaseGave(String id, int inputs, double sum)
      throws IOException {
    Policy policy = read(id);
    double[] features = new double[inputs];
    Arrays.setAll(features, i -> i % 7 / 7.0);
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    policy.write(written);

    assertThat(Arrays.stream(policy.values(features)).sum()).isCloseTo(sum, within(1e-12));
    assertThat(file(id)).hasBinaryContent(written.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cobra++", "tr-cobra++"})
  void itLeadsItsAlgorithmToTheNearestPointOfALine(String id) throws IOException {
    Task task = Task.builder().real("x", -2, 2).real("y", -2, 2).inequality("g").build();

    Result result =
        Optimizer.builder(task)
            .algorithm(Algorithm.ofId(id))
            .selector(read(id))
            .budget(40)
            .build()
            .minimize(p -> Outcome.of(p[0] * p[0] + p[1] * p[1], 1 - p[0] - p[1]));

    assertThat(result.best().outcome().objective()).isCloseTo(0.5, within(0.01));
  }

  private static Path file(String id) {
    return Path.of("src/test/resources/release-0.1", id + ".policy");
  }

  private static Policy read(String id) throws IOException {
    try (InputStream in = Files.newInputStream(file(id))) {
      return Policy.read(in);
    }
  }
}
