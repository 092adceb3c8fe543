package org.cobrapp.cli;

import java.util.StringJoiner;

/** Writes a command so that it can be pasted into a shell. */
final class ShellCommand {
  private ShellCommand() {}

  static String of(String command, GivenFlags given) {
    StringJoiner words = new StringJoiner(" ").add(command);
    for (GivenFlags.Flag flag : given.flags()) {
      words.add(flag.name());
      if (flag.value() != null) {
        words.add(quoted(flag.value()));
      }
    }
    return words.toString();
  }

  private static String quoted(String word) {
    return word.matches("[\\w+,./%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
