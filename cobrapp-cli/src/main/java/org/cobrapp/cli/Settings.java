package org.cobrapp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.selection.Policy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Values by key, from a file or from flags, each of which knows where the user wrote it. */
final class Settings {
  /**
   * A value as written.
   *
   * @param origin its place, for messages
   * @param folder what a relative path starts from
   */
  record Entry(String text, String origin, Path folder) {}

  private final Map<String, Entry> entries;

  /** Takes a file's entries, and over them the flags that a command was given. */
  Settings(Map<String, Entry> file, CommandSpec command) {
    entries = new HashMap<>(file);
    for (CommandLine.Model.OptionSpec flag :
        command.commandLine().getParseResult().matchedOptions()) {
      entries.put(
          key(flag),
          new Entry(
              String.join(",", flag.originalStringValues()), flag.longestName(), Path.of("")));
    }
  }

  /** Returns the keys of a command's flags that take a value. */
  static List<String> keys(CommandSpec command) {
    return command.options().stream()
        .filter(flag -> flag.arity().max() > 0)
        .map(Settings::key)
        .toList();
  }

  /** Reads a value, if it was given. A refusal gets the value's place. */
  <T> Optional<T> get(String key, Function<String, T> reader) {
    Entry entry = entries.get(key);
    try {
      return entry == null ? Optional.empty() : Optional.of(reader.apply(entry.text()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Objects.requireNonNull(entry).origin() + ": " + e.getMessage(), e);
    }
  }

  Optional<Path> path(String key) {
    return get(key, text -> Objects.requireNonNull(entries.get(key)).folder().resolve(text));
  }

  /** Reads the file under the key policy. */
  Optional<Policy> policy() throws IOException {
    Optional<Path> file = path("policy");
    if (file.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Texts.open(file.get())) {
      return Optional.of(Policy.read(in));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file.get() + ": " + e.getMessage(), e);
    }
  }

  private static String key(CommandLine.Model.OptionSpec flag) {
    return flag.longestName().substring("--".length());
  }
}
