package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Studies tell runs apart by their revision, so other points need another revision. */
class RevisionTest {
  private static final Path FINGERPRINTS = Path.of("src/test/resources/fingerprints.txt");
  private static final ClassLoader STRICT = new StrictMathLoader();

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void theRevisionRisesWhenThePointsChange(Algorithm algorithm)
      throws IOException, ReflectiveOperationException {
    double[] found = fingerprints(algorithm);
    int revision = algorithm.revision();
    List<double[]> recorded = recorded(algorithm);

    assertThat(recorded)
        .withFailMessage(
            "%s is at revision %s, and %s must have a line for each revision up to it. Its own is:%n%s",
            algorithm.id(), revision, FINGERPRINTS, line(algorithm, revision, found))
        .hasSize(revision);
    assertThat(found)
        .withFailMessage(
            "%s proposes other points than revision %s did. If that is meant, raise Algorithm.revision() and add to %s:%n%s",
            algorithm.id(), revision, FINGERPRINTS, line(algorithm, revision + 1, found))
        .containsExactly(recorded.get(revision - 1), within(1e-7));
  }

  private static double[] fingerprints(Algorithm algorithm) throws ReflectiveOperationException {
    Method method =
        STRICT
            .loadClass(FingerprintRun.class.getName())
            .getDeclaredMethod("fingerprints", String.class);
    method.setAccessible(true);
    return (double[]) method.invoke(null, algorithm.id());
  }

  private static List<double[]> recorded(Algorithm algorithm) throws IOException {
    return Files.readAllLines(FINGERPRINTS).stream()
        .map(line -> line.split(" "))
        .filter(words -> words[0].equals(algorithm.id()))
        .map(words -> Arrays.stream(words).skip(2).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static String line(Algorithm algorithm, int revision, double[] fingerprints) {
    return Arrays.stream(fingerprints)
        .mapToObj(value -> String.format(Locale.ROOT, "%.8f", value))
        .collect(Collectors.joining(" ", algorithm.id() + " " + revision + " ", ""));
  }
}
