package org.cobrapp.simulator.nomad;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.write.Numbers;

/** Writes a problem file, with one line for each variable or output. */
final class TomlWriter {
  private TomlWriter() {}

  static String text(List<String> comments, Map<String, Object> keys) {
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append("# ").append(comment).append('\n'));
    keys.forEach(
        (key, value) -> {
          if (!(value instanceof List<?> items)
              || !items.stream().allMatch(Map.class::isInstance)) {
            text.append(key).append(" = ").append(value(value)).append('\n');
          } else if (!items.isEmpty()) {
            text.append('\n').append(key).append(" = [\n");
            items.forEach(item -> text.append("  ").append(value(item)).append(",\n"));
            text.append("]\n");
          }
        });
    return text.toString();
  }

  private static String value(Object value) {
    if (value instanceof Number number) {
      return Numbers.exact(number.doubleValue());
    }
    if (value instanceof List<?> items) {
      return items.stream().map(TomlWriter::value).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.toString().chars().toArray()) {
      if (Character.isISOControl(c) || c == '\uFFFD') {
        quoted.append("\\u%04x".formatted(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
      }
    }
    return quoted.append('"').toString();
  }
}
