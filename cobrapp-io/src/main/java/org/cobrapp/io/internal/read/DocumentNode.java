package org.cobrapp.io.internal.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cobrapp.task.InvalidInputException;

/**
 * A value of a TOML or JSON file, which knows where it stands.
 *
 * @param value a string, number or boolean, a list of nodes, or a map of them by key
 * @param place the file, and the line where it is known
 */
public record DocumentNode(Object value, String place, String key) {
  /** Wraps plain lists and maps. */
  public static DocumentNode of(Object plain, String place, String key) {
    if (plain instanceof Map<?, ?> map) {
      Map<String, DocumentNode> entries = new LinkedHashMap<>();
      map.forEach(
          (name, item) ->
              entries.put(
                  String.valueOf(name),
                  of(item == null ? "null" : item, place, String.valueOf(name))));
      return new DocumentNode(entries, place, key);
    }
    return new DocumentNode(
        plain instanceof List<?> list
            ? list.stream().map(item -> of(item == null ? "null" : item, place, key)).toList()
            : plain,
        place,
        key);
  }

  public Map<String, DocumentNode> entries() {
    if (!(value instanceof Map<?, ?> map)) {
      throw mismatch("a table");
    }
    Map<String, DocumentNode> entries = new LinkedHashMap<>();
    map.forEach((name, node) -> entries.put((String) name, (DocumentNode) node));
    return entries;
  }

  /** Returns this table, or refuses a key that is not among these. */
  public DocumentNode withKeys(List<String> known) {
    entries()
        .forEach(
            (name, node) -> {
              if (!known.contains(name)) {
                throw node.refusal(
                    "%s is not a key%s; did you mean %s? The keys are %s"
                        .formatted(
                            Texts.shortened(name),
                            key.isEmpty() ? "" : " of " + key,
                            Texts.nearest(name, known),
                            String.join(", ", known)));
              }
            });
    return this;
  }

  public Optional<DocumentNode> find(String name) {
    return Optional.ofNullable(entries().get(name));
  }

  public DocumentNode get(String name) {
    return find(name)
        .orElseThrow(
            () -> refusal((key.isEmpty() ? "the file" : "this " + key) + " lacks the key " + name));
  }

  /** Returns a list's items, or this node alone. */
  public List<DocumentNode> items() {
    return value instanceof List<?> list
        ? list.stream().map(DocumentNode.class::cast).toList()
        : List.of(this);
  }

  /** Returns the items under a key; none if it is missing. */
  public List<DocumentNode> items(String name) {
    return find(name).map(DocumentNode::items).orElse(List.of());
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw mismatch("text in quotes");
  }

  /** Returns one of some words, which may be written in any letter case. */
  public String choice(String... words) {
    return Arrays.stream(words)
        .filter(text()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> mismatch('"' + String.join("\" or \"", words) + '"'));
  }

  public double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw mismatch("a number without quotes");
  }

  public long whole() {
    if (number() != Math.rint(number()) || Double.isInfinite(number())) {
      throw mismatch("a whole number");
    }
    return ((Number) value).longValue();
  }

  /** Makes something, and gives a refusal this node's place unless it has one. */
  public <T> T at(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (Refusal e) {
      throw e;
    } catch (InvalidInputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  public InvalidInputException mismatch(String expected) {
    String found =
        value instanceof Map
            ? "a table"
            : value instanceof List
                ? "a list"
                : value instanceof String text
                    ? '"' + Texts.shortened(text) + '"'
                    : value.toString();
    return refusal("%s is %s; it must be %s".formatted(key, found, expected));
  }

  public InvalidInputException refusal(String reason) {
    return new Refusal(place + ": " + reason);
  }

  @SuppressWarnings("serial")
  private static final class Refusal extends InvalidInputException {
    Refusal(String message) {
      super(message);
    }
  }
}
