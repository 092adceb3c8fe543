package org.cobrapp.cli;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reads a study file: TOML whose keys are the flags' names. */
final class StudyFile {
  private static final int MAX_BYTES = 1_000_000;

  private StudyFile() {}

  static Map<String, Settings.Entry> read(Path file, List<String> keys) throws IOException {
    String text = text(file);
    Map<String, Settings.Entry> entries = new HashMap<>();
    for (Map.Entry<String, JsonNode> property : parse(file, text).properties()) {
      String key = property.getKey();
      String origin = file + line(text, key) + ": " + key;
      if (!keys.contains(key)) {
        String nearest =
            Collections.min(
                keys,
                Comparator.comparing(
                    known ->
                        LevenshteinDistance.getDefaultInstance()
                            .apply(known, key.toLowerCase(Locale.ROOT))));
        throw new IllegalArgumentException(
            "%s is not a key; did you mean %s? The keys are %s"
                .formatted(origin, nearest, String.join(", ", keys)));
      }
      JsonNode value = property.getValue();
      List<JsonNode> items = value.isArray() ? value.valueStream().toList() : List.of(value);
      if (!items.stream().allMatch(item -> item.isTextual() || item.isIntegralNumber())) {
        throw new IllegalArgumentException(
            origin + " is " + value + "; it must be a whole number, a string or a list of those");
      }
      entries.put(
          key,
          new Settings.Entry(
              items.stream().map(JsonNode::asText).collect(Collectors.joining(",")),
              origin,
              file.resolveSibling("")));
    }
    if (entries.isEmpty()) {
      throw new IllegalArgumentException(
          file + " sets nothing; write lines like: functions = \"1-12\"");
    }
    return entries;
  }

  private static String text(Path file) throws IOException {
    try (InputStream in = Inputs.open(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IllegalArgumentException(
            file + " has over 1 MB, which is the limit for a study file");
      }
      List<String> lines = Inputs.text(new ByteArrayInputStream(bytes)).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (lines
            .get(i)
            .matches("[^#]*[\uFFFD\0].*")) { // a comment in another encoding does no harm
          throw new IllegalArgumentException(
              "%s, line %s is not UTF-8 text; save the file as UTF-8".formatted(file, i + 1));
        }
      }
      // Text pasted from a page often has no-break spaces, which TOML does not take for spaces.
      return String.join("\n", lines).replace('\u00A0', ' ') + "\n";
    }
  }

  private static JsonNode parse(Path file, String text) throws IOException {
    try {
      return new TomlMapper().readTree(text);
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new IllegalArgumentException(
          "%s%s is not valid TOML (%s); write lines like: functions = \"1-12\""
              .formatted(file, line, e.getOriginalMessage()),
          e);
    }
  }

  /** Jackson's tree keeps no places, so the key is sought in the text. */
  private static String line(String text, String key) {
    Matcher found =
        Pattern.compile("(?m)^[ \\t\\[\"']*" + Pattern.quote(key) + "[ \\t\"']*[=.\\]]")
            .matcher(text);
    return found.find() ? ", line " + text.substring(0, found.end()).lines().count() : "";
  }
}
