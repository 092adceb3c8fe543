package org.cobrapp.simulator.nomad;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a parameter with a value for each variable, in any of NOMAD's forms: {@code ( 1 - 3 )},
 * {@code * 1}, {@code 0-2 1}, {@code 4 1}, or a file's name.
 */
final class VectorReader {
  /** The value of a variable that is named without one, as in {@code FIXED_VARIABLE 2-4}. */
  static final String NAMED = "*";

  private static final String UNDEFINED = "-";
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  /** A variable's value, with the line that gave it. */
  record Entry(String text, Parameter parameter) {
    double number() {
      return parameter.number(text);
    }
  }

  private final ParameterFile file;
  private final int dimension;
  private final List<String> notes;

  VectorReader(ParameterFile file, int dimension, List<String> notes) {
    this.file = file;
    this.dimension = dimension;
    this.notes = notes;
  }

  /** Returns each variable's value, where the lines give one. Later lines override earlier ones. */
  List<Optional<Entry>> read(List<Parameter> lines) throws IOException {
    List<Optional<Entry>> entries = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      entries.add(Optional.empty());
    }
    for (Parameter line : lines) {
      List<String> values = values(line);
      for (int i = 0; i < values.size(); i++) {
        if (!values.get(i).equals(UNDEFINED)) {
          entries.set(i, Optional.of(new Entry(values.get(i), line)));
        }
      }
    }
    return entries;
  }

  /** Returns the first of the starting points. */
  List<Optional<Entry>> readStart() throws IOException {
    List<Parameter> first = new ArrayList<>();
    for (Parameter line : file.takeAll("X0")) {
      List<String> values = line.values();
      if (values.size() > 2 && values.get(1).matches("[*(\\[]")) { // the point's number comes first
        values = values.subList(1, values.size());
      }
      if (first.isEmpty() || isRange(values)) {
        first.add(new Parameter(line.name(), values, line.place()));
      } else {
        noteFurtherStarts();
      }
    }
    return read(first);
  }

  private boolean isRange(List<String> values) {
    return values.size() == 2 && dimension != 2 && RANGE.matcher(values.get(0)).matches();
  }

  private List<String> values(Parameter line) throws IOException {
    List<String> values = line.values();
    if (values.isEmpty()) {
      throw line.refusal("has no value; write one like ( 1 2 3 ) or * 1");
    }
    String first = values.get(0);
    boolean isPoint = line.name().equals("X0") && values.size() == dimension;
    if (first.equals("*") || (values.size() <= 2 && !isPoint && RANGE.matcher(first).matches())) {
      return ranged(line);
    }
    if (values.size() == 1 && !first.matches("[-+.\\d]+([eE][-+]?\\d+)?|[RIBrib]")) {
      return inFile(line);
    }
    List<String> listed = withoutBrackets(values);
    if (listed.size() > dimension) {
      throw line.refusal("has %s values, but DIMENSION is %s".formatted(listed.size(), dimension));
    }
    if (listed.size() < dimension) {
      notes.add(
          "%s has only %s of %s values; they go to the first variables."
              .formatted(line.name(), listed.size(), dimension));
    }
    return listed;
  }

  private List<String> ranged(Parameter line) {
    List<String> values = line.values();
    Matcher range = RANGE.matcher(values.get(0));
    int from = range.matches() ? Integer.parseInt(range.group(1)) : 0;
    int to = range.matches() ? from : dimension - 1;
    if (range.matches() && range.group(2) != null) {
      to = Integer.parseInt(range.group(2));
    }
    if (from > to || to >= dimension) {
      throw line.mismatch(values.get(0), "within the variables 0-" + (dimension - 1));
    }
    if (values.size() > 2 || (values.size() == 1 && !line.name().equals("FIXED_VARIABLE"))) {
      throw line.refusal("needs one value after " + values.get(0));
    }
    String[] all = new String[dimension];
    Arrays.fill(all, UNDEFINED);
    Arrays.fill(all, from, to + 1, values.size() == 2 ? values.get(1) : NAMED);
    return List.of(all);
  }

  private List<String> inFile(Parameter line) throws IOException {
    Optional<Path> path = file.locate(line.single());
    if (path.isEmpty()) {
      notes.add("%s is left out: its file %s was not found.".formatted(line.name(), line.single()));
      return List.of();
    }
    List<String> values =
        withoutBrackets(
            ParameterFile.text(file.resolve(path.get()))
                .lines()
                .flatMap(text -> ParameterFile.words(text).stream())
                .toList());
    if (values.isEmpty() || values.size() % dimension != 0) {
      throw line.refusal(
          "names a file of %s values, but DIMENSION is %s".formatted(values.size(), dimension));
    }
    if (values.size() > dimension) {
      noteFurtherStarts();
    }
    return values.subList(0, dimension);
  }

  private void noteFurtherStarts() {
    notes.add("Only the first point of X0 is the start; results at others can be a --warm-start.");
  }

  private static List<String> withoutBrackets(List<String> values) {
    return values.stream().filter(value -> !value.matches("[()\\[\\]]")).toList();
  }
}
