package org.cobrapp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;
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
  record Entry(List<String> items, String origin, Path folder) {
    String text() {
      return String.join(",", items);
    }
  }

  private final Map<String, Entry> entries;

  private Settings(Map<String, Entry> entries) {
    this.entries = new TreeMap<>(entries);
  }

  /** Returns the settings that gave these {@link #texts}. */
  static Settings of(Map<String, String> texts) {
    return new Settings(
        texts.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    text -> new Entry(List.of(text.getValue()), text.getKey(), Path.of("")))));
  }

  Map<String, String> texts() {
    return entries.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().text()));
  }

  /** Takes a file's entries, and over them the flags that a command was given. */
  Settings(Map<String, Entry> file, CommandSpec command) {
    this(file);
    for (CommandLine.Model.OptionSpec flag :
        command.commandLine().getParseResult().matchedOptions()) {
      entries.put(
          key(flag),
          new Entry(
              flag.arity().max() == 0 ? List.of("true") : flag.originalStringValues(),
              flag.longestName(),
              Path.of("")));
    }
  }

  /** Returns the keys of a command's own flags. */
  static List<String> keys(CommandSpec command) {
    return command.options().stream()
        .filter(flag -> !flag.inherited() && !flag.usageHelp() && !flag.versionHelp())
        .map(Settings::key)
        .toList();
  }

  /** Reads a value, if it was given. A refusal gets the value's place. */
  <T> Optional<T> get(String key, Function<String, T> reader) {
    Entry entry = entries.get(key);
    try {
      return entry == null ? Optional.empty() : Optional.of(reader.apply(entry.text()));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          Objects.requireNonNull(entry).origin() + ": " + e.getMessage(), e);
    }
  }

  Optional<Path> path(String key) {
    return get(key, text -> Objects.requireNonNull(entries.get(key)).folder().resolve(text));
  }

  List<Path> paths(String key) {
    Entry entry = entries.get(key);
    return entry == null ? List.of() : entry.items().stream().map(entry.folder()::resolve).toList();
  }

  /** Returns the values as flags for a shell, each after a space, but for some keys. */
  String asFlags(Set<String> omitted) {
    StringBuilder flags = new StringBuilder();
    entries.forEach(
        (key, entry) -> {
          if (!omitted.contains(key) && !entry.text().equals("false")) {
            for (String value : key.equals("import") ? entry.items() : List.of(entry.text())) {
              flags
                  .append(" --")
                  .append(key)
                  .append(
                      value.equals("true")
                          ? ""
                          : " "
                              + (value.matches("[\\w+,./-]+")
                                  ? value
                                  : "'" + value.replace("'", "'\\''") + "'"));
            }
          }
        });
    return flags.toString();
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
      throw new InvalidInputException(file.get() + ": " + e.getMessage(), e);
    }
  }

  private static String key(CommandLine.Model.OptionSpec flag) {
    return flag.longestName().substring("--".length());
  }
}
