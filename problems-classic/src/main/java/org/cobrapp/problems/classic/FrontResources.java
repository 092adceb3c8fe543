package org.cobrapp.problems.classic;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/**
 * The reference fronts in this package's resources, which ReferenceFrontSearch in the tests writes.
 */
final class FrontResources {
  private FrontResources() {}

  /** Returns a problem's front: the objectives of each point. */
  static double[][] read(String problem) {
    String file = "fronts/" + problem.toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv";
    try (InputStream in =
        Objects.requireNonNull(FrontResources.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .map(
              line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
          .toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
