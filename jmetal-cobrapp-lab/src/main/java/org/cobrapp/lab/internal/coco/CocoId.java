package org.cobrapp.lab.internal.coco;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers in the id of a bbob-constrained problem. */
public record CocoId(int function, int instance, int dimension) {
  public static final String SUITE = "bbob-constrained";
  private static final Pattern ID = Pattern.compile(SUITE + "_f(\\d{1,9})_i(\\d{1,9})_d(\\d{1,9})");

  /** Reads an id; nothing if it is another suite's. */
  public static Optional<CocoId> of(String id) {
    return Optional.of(ID.matcher(id))
        .filter(Matcher::matches)
        .map(
            parts ->
                new CocoId(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3))));
  }
}
