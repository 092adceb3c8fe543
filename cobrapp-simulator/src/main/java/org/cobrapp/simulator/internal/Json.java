package org.cobrapp.simulator.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.task.InvalidInputException;

/** JSON to and from plain maps and lists. */
public final class Json {
  private Json() {}

  /** Returns a map of alternating keys and values, in their order. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  public static String line(Object value) {
    return write(JSON.std, value);
  }

  public static String pretty(Object value) {
    return write(JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT), value);
  }

  public static DocumentNode read(String text, String place) throws IOException {
    try {
      return DocumentNode.of(Objects.requireNonNullElse(JSON.std.anyFrom(text), "null"), place, "");
    } catch (JacksonException e) {
      throw new InvalidInputException(place + " is damaged; restore it", e);
    }
  }

  private static String write(JSON json, Object value) {
    try {
      return json.with(JSON.Feature.WRITE_NULL_PROPERTIES).asString(value) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
