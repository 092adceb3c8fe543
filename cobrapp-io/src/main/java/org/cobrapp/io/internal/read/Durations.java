package org.cobrapp.io.internal.read;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;

/** Lengths of time as people write them: 90s, 10m, 1h30m, 2d. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\s*(\\d{1,9}(?:\\.\\d{1,9})?)\\s*(ms|min|s|m|h|d)");
  private static final Map<String, Long> MILLIS =
      Map.of(
          "ms", 1L, "s", 1_000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

  private Durations() {}

  public static Duration parse(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(lower);
    double millis = 0;
    while (part.lookingAt()) {
      millis += Double.parseDouble(part.group(1)) * MILLIS.getOrDefault(part.group(2), 0L);
      part.region(part.end(), lower.length());
    }
    if (part.regionStart() < lower.length() || millis < 1) {
      throw new InvalidInputException(
          "'"
              + Texts.shortened(text)
              + "' is not a length of time; write it like 90s, 10m, 1h30m or 2d");
    }
    return Duration.ofMillis((long) millis);
  }

  /** Returns the time in its two largest units. */
  public static String text(Duration time) {
    if (time.toMinutes() == 0) {
      return (time.toSeconds() < 10 ? Numbers.rounded(time.toMillis() / 1e3, 2) : time.toSeconds())
          + "s";
    }
    return time.toHours() == 0
        ? time.toMinutes() + "m" + time.toSecondsPart() + "s"
        : time.toHours() + "h" + time.toMinutesPart() + "m";
  }
}
