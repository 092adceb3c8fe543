package org.cobrapp.io.internal.read;

import java.util.List;

/**
 * A column that is sought in a {@link Sheet}.
 *
 * @param numeric whether its cells show which mark is decimal
 * @param aliases the names that other tools give it; they count only where its own is missing
 */
public record Column(String name, boolean required, boolean numeric, List<String> aliases) {
  /** Returns a column of numbers that must be there. */
  public static Column ofNumbers(String name) {
    return new Column(name, true, true, List.of());
  }

  /** Returns a column of text that may be there. */
  public static Column ofText(String name) {
    return new Column(name, false, false, List.of());
  }
}
