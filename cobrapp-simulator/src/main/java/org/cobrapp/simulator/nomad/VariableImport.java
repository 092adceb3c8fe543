package org.cobrapp.simulator.nomad;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.nomad.VectorReader.Entry;
import org.cobrapp.task.Variable;

/** Makes the variables, named x1, x2 and so on, from their bounds, types and starts. */
final class VariableImport {
  private static final int MOST_VARIABLES = 1_000;

  /** NOMAD's users write a bound of this size for none. */
  private static final double UNBOUNDED = 1e20;

  /** A missing bound lies this many times the start's size away from it. */
  private static final double REACH = 10;

  private final List<String> notes;
  private final List<String> unbounded = new ArrayList<>();
  private final List<Optional<Entry>> starts;
  private final List<Optional<Entry>> lowers;
  private final List<Optional<Entry>> uppers;
  private final List<Optional<Entry>> types;
  private final List<Optional<Entry>> granularities;
  private final List<Optional<Entry>> fixed;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<Integer, Double> startValues = new TreeMap<>();

  VariableImport(ParameterFile file, List<String> notes) throws IOException {
    this.notes = notes;
    Parameter dimension = file.require("DIMENSION", "8");
    if (dimension.count() > MOST_VARIABLES) {
      throw dimension.mismatch(dimension.single(), "at most 1,000");
    }
    VectorReader vectors = new VectorReader(file, dimension.count(), notes);
    starts = vectors.readStart();
    lowers = vectors.read(file.takeAll("LOWER_BOUND"));
    uppers = vectors.read(file.takeAll("UPPER_BOUND"));
    types = vectors.read(file.takeAll("BB_INPUT_TYPE"));
    granularities = vectors.read(file.takeAll("GRANULARITY"));
    fixed = vectors.read(file.takeAll("FIXED_VARIABLE"));
    for (int i = 0; i < dimension.count(); i++) {
      variables.add(variable(i, "x" + (i + 1)));
      addStart(i);
    }
    if (!unbounded.isEmpty()) {
      notes.add(
          "cobrapp needs finite bounds, so these are guesses: the %s. Narrow them to what makes sense."
              .formatted(String.join(", ", unbounded)));
    }
  }

  List<Variable> variables() {
    return variables;
  }

  /** Returns the start of the variable at a position. */
  Optional<Double> start(int i) {
    return Optional.ofNullable(startValues.get(i));
  }

  private Variable variable(int i, String name) {
    Optional<Double> value = fixedValue(i);
    if (value.isPresent()) {
      return Variable.real(name, value.get(), value.get());
    }
    String type = type(i);
    Optional<Double> lower = number(lowers, i);
    Optional<Double> upper = number(uppers, i);
    if (type.equals("B")) {
      lower = Optional.of(Math.max(0, lower.orElse(0.0)));
      upper = Optional.of(Math.min(1, upper.orElse(1.0)));
    }
    double centre = number(starts, i).orElse(lower.orElse(upper.orElse(0.0)));
    double least = lower.orElseGet(() -> guess(centre, -1, "lower bound of " + name));
    double most = upper.orElseGet(() -> guess(centre, 1, "upper bound of " + name));
    double step = number(granularities, i).orElse(0.0);
    if (!type.equals("R") && step <= 1) {
      return Variable.integer(name, (long) Math.ceil(least), (long) Math.floor(most));
    }
    if (step == 0) {
      return Variable.real(name, least, most);
    }
    // NOMAD's values are multiples of the granularity, wherever the bounds are.
    BigDecimal size = BigDecimal.valueOf(step).abs();
    BigDecimal first = BigDecimal.valueOf(least).divide(size, 0, RoundingMode.CEILING);
    return Variable.stepped(name, first.multiply(size).doubleValue(), most, step);
  }

  private Optional<Double> fixedValue(int i) {
    if (fixed.get(i).filter(entry -> entry.text().equals(VectorReader.NAMED)).isEmpty()) {
      return number(fixed, i);
    }
    if (number(starts, i).isEmpty()) { // NOMAD would take it from its cache
      notes.add(
          "x%s is not fixed, since X0 has no value for it; give it equal bounds.".formatted(i + 1));
    }
    return number(starts, i);
  }

  private String type(int i) {
    String type = types.get(i).map(entry -> entry.text().toUpperCase(Locale.ROOT)).orElse("R");
    if (!type.matches("R|REAL|I|INT|INTEGER|B|BIN|BINARY")) {
      Entry entry = types.get(i).orElseThrow();
      throw entry.parameter().mismatch(entry.text(), "R, I or B; list categories under choices");
    }
    return type.substring(0, 1);
  }

  private double guess(double centre, int side, String bound) {
    unbounded.add(bound);
    double far = centre + side * REACH * Math.max(1, Math.abs(centre));
    return new BigDecimal(far, new MathContext(2)).doubleValue();
  }

  private void addStart(int i) {
    Variable variable = variables.get(i);
    Optional<Double> start = number(starts, i);
    if (start.isEmpty()) {
      return;
    }
    double allowed = variable.nearest(start.get());
    if (allowed != start.get()) {
      notes.add(
          "X0 has %s for %s, which it cannot take; it starts at %s."
              .formatted(Numbers.exact(start.get()), variable.name(), Numbers.exact(allowed)));
    }
    startValues.put(i, allowed);
  }

  private static Optional<Double> number(List<Optional<Entry>> entries, int i) {
    return entries.get(i).map(Entry::number).filter(value -> Math.abs(value) < UNBOUNDED);
  }
}
