package org.cobrapp.io.internal.read;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.task.InvalidInputException;

/** Reads percentages above 0 and below 100. The sign is needed, since 0.1 could mean 10% too. */
public final class Percentages {
  private static final Pattern PERCENTAGE =
      Pattern.compile("\\s*((?:\\d{1,2}(?:\\.\\d*)?|\\.\\d+)(?:[eE]-\\d{1,2})?)\\s*%\\s*");

  private Percentages() {}

  /** Returns 0.001 for "0.1%"; nothing for a text that is no such percentage. */
  public static Optional<Double> find(String text) {
    return Optional.of(PERCENTAGE.matcher(text))
        .filter(Matcher::matches)
        .map(found -> new BigDecimal(found.group(1)).movePointLeft(2).doubleValue())
        .filter(share -> share > 0);
  }

  /** Returns the same, and refuses any other text. */
  public static double share(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "'"
                        + Texts.shortened(text)
                        + "' is not a percentage above 0 and below 100; write it like 0.1%"));
  }
}
