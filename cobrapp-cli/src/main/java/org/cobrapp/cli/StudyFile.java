package org.cobrapp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cobrapp.cli.GivenFlags.Flag;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.read.TomlFile;
import org.cobrapp.task.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads a study file: TOML whose keys are the names of the {@link StudyFlags}. */
final class StudyFile {
  private static final String DASHES = "--";

  private StudyFile() {}

  static GivenFlags read(Path file) throws IOException {
    CommandSpec known = CommandSpec.forAnnotatedObject(new StudyFlags());
    List<String> keys =
        known.options().stream()
            .map(flag -> flag.longestName().substring(DASHES.length()))
            .toList();
    Map<String, DocumentNode> entries = TomlFile.read(file).withKeys(keys).entries();
    if (entries.isEmpty()) {
      throw new InvalidInputException(
          file + " sets nothing; write lines like: functions = \"1-12\"");
    }
    List<Flag> flags = new ArrayList<>();
    entries.forEach((key, node) -> flags.addAll(flags(known.findOption(DASHES + key), node, file)));
    return new GivenFlags(flags);
  }

  /** A list becomes one value with commas, or a flag for each path. Paths start from the file. */
  private static List<Flag> flags(OptionSpec option, DocumentNode node, Path file) {
    String name = option.longestName();
    String place = node.place() + ": " + node.key();
    List<String> items = node.items().stream().map(StudyFile::text).toList();
    if (option.auxiliaryTypes()[0] == Path.class) {
      return items.stream()
          .map(item -> new Flag(name, node.at(() -> file.resolveSibling(item)).toString(), place))
          .toList();
    }
    String value = String.join(",", items);
    if (option.arity().max() > 0) {
      return List.of(new Flag(name, value, place));
    }
    return switch (value) {
      case "true" -> List.of(new Flag(name, null, place));
      case "false" -> List.of();
      default -> throw node.mismatch("true or false");
    };
  }

  private static String text(DocumentNode node) {
    if (node.value() instanceof String
        || node.value() instanceof Number
        || node.value() instanceof Boolean) {
      return node.value().toString();
    }
    throw node.mismatch("a number, a string or a list of those");
  }
}
