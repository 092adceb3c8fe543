package org.cobrapp.simulator.program;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.output.OutputPattern;
import org.cobrapp.simulator.internal.output.OutputScanner;
import org.cobrapp.task.InvalidInputException;

/**
 * Which outputs stand in which of a program's texts: a file, or else standard output.
 *
 * @param orders the bare numbers of a text, where they are not just its outputs in turn
 */
record OutputLayout(List<Output> outputs, Map<Optional<Path>, List<String>> orders) {
  private static final String SKIP = "_";

  static OutputLayout of(List<Output> outputs) {
    Set<String> names = new HashSet<>();
    for (Output output : outputs) {
      if (!names.add(output.name())) {
        throw new InvalidInputException(
            "Two outputs have the name '%s'; each needs its own".formatted(output.name()));
      }
    }
    return new OutputLayout(List.copyOf(outputs), Map.of());
  }

  /** The order is that of the text in which its outputs stand, and must list them all. */
  OutputLayout withOrder(List<String> order) {
    Map<String, Output> byName = new LinkedHashMap<>();
    outputs.forEach(output -> byName.put(output.name(), output));
    Set<String> listed = new HashSet<>();
    Set<Optional<Path>> texts = new HashSet<>();
    for (String name : order.stream().filter(name -> !name.equals(SKIP)).toList()) {
      Output output = byName.get(name);
      if (output == null) {
        throw refusal(
            "has '%s', which is no output of the program; write \"_\" for a number to skip%s"
                .formatted(
                    name,
                    outputs.isEmpty()
                        ? ""
                        : ", or did you mean " + Texts.nearest(name, byName.keySet()) + "?"));
      }
      if (!listed.add(name)) {
        throw refusal("has '%s' twice; write \"_\" for a number to skip".formatted(name));
      }
      texts.add(output.file());
      if (output.pattern().isPresent() || texts.size() > 1) {
        throw refusal(
            "has '%s', which is read by a pattern or from another file; leave it out"
                .formatted(name));
      }
    }
    Optional<Path> text = texts.stream().findAny().orElse(Optional.empty());
    for (String name : unpatterned(text)) {
      if (!listed.contains(name)) {
        throw refusal("lacks '%s'; add it where the program prints it".formatted(name));
      }
    }
    List<String> numbers =
        order.stream().map(name -> name.equals(SKIP) ? OutputScanner.SKIPPED : name).toList();
    return new OutputLayout(outputs, Map.of(text, numbers));
  }

  Set<Path> files() {
    Set<Path> files = new LinkedHashSet<>();
    outputs.forEach(output -> output.file().ifPresent(files::add));
    return files;
  }

  /** Returns a scanner of a file, or of standard output. */
  OutputScanner scanner(Optional<Path> text) {
    Map<String, OutputPattern> patterns = new LinkedHashMap<>();
    for (Output output : outputs) {
      if (output.file().equals(text)) {
        output.pattern().ifPresent(pattern -> patterns.put(output.name(), pattern));
      }
    }
    return new OutputScanner(orders.getOrDefault(text, unpatterned(text)), patterns);
  }

  private List<String> unpatterned(Optional<Path> text) {
    return outputs.stream()
        .filter(output -> output.file().equals(text) && output.pattern().isEmpty())
        .map(Output::name)
        .toList();
  }

  private static InvalidInputException refusal(String fault) {
    return new InvalidInputException("The order of the outputs " + fault);
  }
}
