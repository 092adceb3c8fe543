package org.cobrapp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cobrapp.io.internal.read.Node;
import org.cobrapp.io.internal.read.TomlFile;
import org.cobrapp.task.InvalidInputException;

/** Reads a study file: TOML whose keys are the flags' names. */
final class StudyFile {
  private StudyFile() {}

  static Map<String, Settings.Entry> read(Path file, List<String> keys) throws IOException {
    Map<String, Settings.Entry> entries = new HashMap<>();
    TomlFile.read(file)
        .withKeys(keys)
        .entries()
        .forEach(
            (key, node) ->
                entries.put(
                    key,
                    new Settings.Entry(
                        node.items().stream().map(StudyFile::text).toList(),
                        node.place() + ": " + key,
                        file.resolveSibling(""))));
    if (entries.isEmpty()) {
      throw new InvalidInputException(
          file + " sets nothing; write lines like: functions = \"1-12\"");
    }
    return entries;
  }

  private static String text(Node node) {
    if (node.value() instanceof String
        || node.value() instanceof Long
        || node.value() instanceof Boolean) {
      return node.value().toString();
    }
    throw node.mismatch("a whole number, a string or a list of those");
  }
}
