package org.cobrapp.simulator.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;

/**
 * Text with placeholders, such as {@code {{width}}} and {@code {{width:.4f}}}. Immutable.
 *
 * @param texts what stands before each placeholder, and after the last
 */
record Template(List<String> texts, List<Placeholder> placeholders) {
  /** As in Jinja, two opening braces in quotes stand for themselves. */
  private static final Pattern BRACES =
      Pattern.compile("\\{\\{(?:'\\{\\{'}}|(?<inside>[^{}\\r\\n]{1,300}+)}(?<closed>})?)");

  /** What begins like a name is meant as a placeholder, and an array's {{1, 2}} is not. */
  private static final Pattern MEANT = Pattern.compile("[\\p{L}_][^,\"']*");

  static Template literal(String text) {
    return new Template(List.of(text), List.of());
  }

  /**
   * Finds the placeholders.
   *
   * @param place names a line of the text for a refusal
   */
  static Template parse(String text, List<Variable> variables, IntFunction<String> place) {
    List<String> names = variables.stream().map(Variable::name).toList();
    List<String> texts = new ArrayList<>();
    List<Placeholder> placeholders = new ArrayList<>();
    StringBuilder before = new StringBuilder();
    Matcher braces = BRACES.matcher(text);
    while (braces.find()) {
      if (braces.group("inside") == null) {
        braces.appendReplacement(before, "{{");
        continue;
      }
      String inside = braces.group("inside").replace('\u00A0', ' ').strip();
      boolean closed = braces.group("closed") != null;
      if (names.contains(name(inside, names)) || (closed && MEANT.matcher(inside).matches())) {
        try {
          placeholders.add(placeholder(inside, closed, variables, names));
        } catch (InvalidInputException e) {
          int line = (int) text.substring(0, braces.end()).lines().count();
          throw new InvalidInputException(
              "%s: in %s, %s".formatted(place.apply(line), braces.group(), e.getMessage()), e);
        }
        braces.appendReplacement(before, "");
        texts.add(before.toString());
        before.setLength(0);
      }
    }
    texts.add(braces.appendTail(before).toString());
    return new Template(List.copyOf(texts), List.copyOf(placeholders));
  }

  /** Returns whether double braces in a text hold a variable's name, or nearly so. */
  static boolean mentions(String text, List<Variable> variables) {
    List<String> names = variables.stream().map(Variable::name).toList();
    Matcher braces = BRACES.matcher(text);
    while (braces.find() && !names.isEmpty()) {
      if (braces.group("inside") != null) {
        String name = name(braces.group("inside").strip(), names).toLowerCase(Locale.ROOT);
        String nearest = Texts.nearest(name, names).toLowerCase(Locale.ROOT);
        if (Texts.edits(name, nearest) <= name.length() / 2) {
          return true;
        }
      }
    }
    return false;
  }

  String fill(double[] point) {
    StringBuilder filled = new StringBuilder(texts.get(0));
    for (int i = 0; i < placeholders.size(); i++) {
      filled.append(placeholders.get(i).text(point)).append(texts.get(i + 1));
    }
    return filled.toString();
  }

  private static Placeholder placeholder(
      String inside, boolean closed, List<Variable> variables, List<String> names) {
    String name = name(inside, names);
    int index = names.indexOf(name);
    if (index < 0) {
      throw new InvalidInputException(
          "'%s' is not a variable%s"
              .formatted(
                  name,
                  names.isEmpty() ? "" : "; did you mean " + Texts.nearest(name, names) + "?"));
    }
    if (!closed) {
      throw new InvalidInputException("a closing brace is missing");
    }
    ValueFormat format =
        inside.equals(name)
            ? ValueFormat.EXACT
            : ValueFormat.parse(inside.substring(inside.lastIndexOf(':') + 1).strip());
    return new Placeholder(index, variables.get(index), format);
  }

  /** A name may have a colon of its own. */
  private static String name(String inside, List<String> names) {
    int colon = inside.lastIndexOf(':');
    return colon < 0 || names.contains(inside) ? inside : inside.substring(0, colon).strip();
  }
}
