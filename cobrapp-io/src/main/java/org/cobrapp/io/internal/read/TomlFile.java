package org.cobrapp.io.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  public static Node read(Path file) throws IOException {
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
      TomlParseResult parsed = Toml.parse(withoutComments(String.join("\n", lines) + "\n"));
      if (parsed.hasErrors()) {
        TomlParseError error = parsed.errors().get(0);
        int line = Math.min(lines.size(), error.position().line());
        throw new InvalidInputException(
            "%s, line %s is not valid TOML (%s); %s"
                .formatted(
                    file,
                    line,
                    Texts.shortened(String.valueOf(error.getMessage())),
                    cure(lines.get(line - 1))));
      }
      return node(parsed, file, null, "");
    } catch (StackOverflowError e) {
      throw new InvalidInputException(file + " nests its brackets too deeply", e);
    }
  }

  /** The parser's time grows with the cube of the comment lines in a row. */
  private static String withoutComments(String text) {
    StringBuilder code = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      char first = text.charAt(start);
      if (first == '#') {
        start = text.indexOf('\n', start);
      } else {
        int end = first == '"' || first == '\'' ? endOfString(text, start) : start + 1;
        code.append(text, start, end);
        start = end;
      }
    }
    return code.toString();
  }

  /** A string in triple quotes may span lines, and may end with quotes of its own. */
  private static int endOfString(String text, int start) {
    String quote = text.substring(start, start + 1);
    boolean triple = text.startsWith(quote.repeat(3), start);
    String mark = triple ? quote.repeat(3) : quote;
    for (int i = start + mark.length(); i < text.length(); i++) {
      if (text.charAt(i) == '\\' && quote.equals("\"")) {
        i++;
      } else if (text.charAt(i) == '\n' && !triple) {
        return i;
      } else if (text.startsWith(mark, i) && !(triple && text.startsWith(mark, i + 1))) {
        return i + mark.length();
      }
    }
    return text.length();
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

  private static Node node(Object value, Path file, @Nullable TomlPosition position, String key) {
    String place = file + (position == null ? "" : ", line " + position.line());
    if (value instanceof TomlTable table) {
      Map<String, Node> entries = new LinkedHashMap<>();
      table
          .entrySet()
          .forEach(
              entry ->
                  entries.put(
                      entry.getKey(),
                      node(
                          entry.getValue(),
                          file,
                          table.inputPositionOf(List.of(entry.getKey())),
                          entry.getKey())));
      return new Node(entries, place, key);
    }
    if (value instanceof TomlArray array) {
      return new Node(
          IntStream.range(0, array.size())
              .mapToObj(i -> node(array.get(i), file, array.inputPositionOf(i), key))
              .toList(),
          place,
          key);
    }
    return new Node(value, place, key);
  }
}
