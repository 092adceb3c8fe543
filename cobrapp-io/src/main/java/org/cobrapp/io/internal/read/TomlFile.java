package org.cobrapp.io.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a TOML file of at most 1 MB. */
public final class TomlFile {
  private TomlFile() {}

  public static DocumentNode read(Path file) throws IOException {
    // Text pasted from a page often has no-break spaces, which TOML does not take for spaces.
    List<String> lines = Texts.decode(Texts.bytes(file, 1)).replace('\u00A0', ' ').lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String code = lines.get(i).split("#", 2)[0]; // a comment in another encoding does no harm
      if (code.indexOf('\uFFFD') >= 0 || code.indexOf('\0') >= 0) {
        throw new InvalidInputException(
            "%s, line %s is not UTF-8 text; save the file as UTF-8".formatted(file, i + 1));
      }
    }
    try {
      TomlCode code = new TomlCode(String.join("\n", lines) + "\n");
      TomlParseResult parsed = Toml.parse(code.text());
      if (parsed.hasErrors()) {
        TomlParseError error = parsed.errors().get(0);
        int line = code.origin(error.position().line());
        throw new InvalidInputException(
            "%s, line %s is not valid TOML (%s); %s"
                .formatted(
                    file, line, Texts.shortened(message(error, code)), cure(lines.get(line - 1))));
      }
      return node(parsed, line -> file + ", line " + code.origin(line), file.toString(), "");
    } catch (StackOverflowError e) {
      throw new InvalidInputException(file + " nests its brackets too deeply", e);
    }
  }

  /** A key that is given twice is reported with its first place, which is one in the code. */
  private static String message(TomlParseError error, TomlCode code) {
    return Pattern.compile("at line (\\d{1,9}), column \\d+$")
        .matcher(String.valueOf(error.getMessage()))
        .replaceAll(place -> "at line " + code.origin(Integer.parseInt(place.group(1))));
  }

  private static String cure(String line) {
    if (line.contains("\\")) {
      return "write a path with / or in single quotes";
    }
    if (line.matches(".*[\u201C\u201D\u201E\u2018\u2019].*")) {
      return "use straight quotes";
    }
    return line.matches(".*=\\s*[-+]?(\\d*,\\d|\\.\\d|\\d+\\.(\\D|$)).*")
        ? "write numbers like 0.5, 2.0 or 1e-3"
        : "write lines like: key = \"text\" or key = 1.5";
  }

  private static DocumentNode node(
      Object value, IntFunction<String> places, String place, String key) {
    Function<@Nullable TomlPosition, String> at =
        position -> position == null ? place : places.apply(position.line());
    if (value instanceof TomlTable table) {
      Map<String, DocumentNode> entries = new LinkedHashMap<>();
      table
          .entrySet()
          .forEach(
              entry ->
                  entries.put(
                      entry.getKey(),
                      node(
                          entry.getValue(),
                          places,
                          at.apply(table.inputPositionOf(List.of(entry.getKey()))),
                          entry.getKey())));
      return new DocumentNode(entries, place, key);
    }
    if (value instanceof TomlArray array) {
      return new DocumentNode(
          IntStream.range(0, array.size())
              .mapToObj(i -> node(array.get(i), places, at.apply(array.inputPositionOf(i)), key))
              .toList(),
          place,
          key);
    }
    return new DocumentNode(value, place, key);
  }
}
