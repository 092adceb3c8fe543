package org.cobrapp.simulator.internal.sheet;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cobrapp.io.internal.read.Column;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/** Reads a row's variables, and makes up for the digits that printing them has lost. */
final class PointReader {
  /** A variable with fewer digits is taken as its user's own choice, not as a rounded one. */
  private static final int ROUNDED_DIGITS = 3;

  /** Shares that must add up to a total are commonly typed as 0.33. */
  private static final int ROUNDED_SHARE_DIGITS = 2;

  private final Manifest manifest;
  private final Task task;
  private final Set<String> shares = new HashSet<>();

  PointReader(Manifest manifest) {
    this.manifest = manifest;
    task = manifest.problem().task();
    task.linearConstraints().stream()
        .filter(linear -> linear.min() == linear.max())
        .forEach(linear -> shares.addAll(linear.coefficients().keySet()));
  }

  /** Returns whether a number is an exact value, cut to the digits that it has. */
  static boolean shows(BigDecimal number, double exact) {
    return !Double.isNaN(exact)
        && Math.abs(number.doubleValue() - exact)
            <= Math.max(rounding(number), 1e-14 * Math.abs(exact));
  }

  List<Column> columns() {
    return task.variables().stream()
        .map(
            variable ->
                new Column(
                    variable.name(),
                    !manifest.earlierValues().containsKey(variable.name()),
                    !hasChoices(variable),
                    List.of("params_" + variable.name())))
        .toList();
  }

  Optional<String> unknownChoice(Sheet.Row row) {
    return task.variables().stream()
        .filter(variable -> hasChoices(variable) && row.has(variable.name()))
        .flatMap(variable -> unknownChoice(row, variable).stream())
        .findFirst();
  }

  boolean findsAnyValue(Sheet.Row row) {
    return task.variables().stream()
        .anyMatch(
            variable ->
                hasChoices(variable)
                    ? !Double.isNaN(ShownValue.coordinate(variable, row.text(variable.name())))
                    : row.findNumber(variable.name()).isPresent());
  }

  /**
   * Returns a row's point, which the task need not allow.
   *
   * @param known its trial's record
   * @param state what the row says of its result
   */
  double[] read(Sheet.Row row, Optional<TrialRecord> known, State state) {
    int count = task.variables().size();
    int leastDigits =
        known.filter(old -> old.state().costsBudget()).isPresent() ? 0 : ROUNDED_DIGITS;
    boolean showsKnown = known.isPresent();
    double[] point = new double[count];
    double[] slack = new double[count];
    for (int i = 0; i < count; i++) {
      Variable variable = task.variables().get(i);
      double exact = known.isPresent() ? known.get().point()[i] : Double.NaN;
      boolean mayLack = !state.informsModels() || (known.isPresent() && Double.isNaN(exact));
      if (!row.has(variable.name())) {
        String earlier = manifest.earlierValues().getOrDefault(variable.name(), "");
        point[i] = known.isPresent() ? exact : ShownValue.coordinate(variable, earlier);
      } else if (mayLack && row.text(variable.name()).isEmpty()) {
        point[i] = exact;
      } else if (hasChoices(variable)) {
        point[i] = choice(row, variable, mayLack);
        showsKnown &= point[i] == exact;
      } else {
        BigDecimal number = row.number(variable.name());
        boolean same = shows(number, exact);
        showsKnown &= same;
        boolean restored = same && number.precision() >= leastDigits;
        point[i] = restored ? exact : number.doubleValue();
        slack[i] = !restored && mayBeRounded(variable, number) ? rounding(number) : 0;
      }
    }
    if (showsKnown && task.objection(point).isPresent()) {
      return known.orElseThrow().point();
    }
    return PointRepair.near(task, point, slack).orElse(point);
  }

  private boolean mayBeRounded(Variable variable, BigDecimal number) {
    int digits = Math.max(number.precision(), number.scale());
    return shares.contains(variable.name())
        ? digits >= ROUNDED_SHARE_DIGITS
        : digits >= ROUNDED_DIGITS && number.scale() > 0;
  }

  private static double choice(Sheet.Row row, Variable variable, boolean mayLack) {
    Optional<String> objection = mayLack ? Optional.empty() : unknownChoice(row, variable);
    if (objection.isPresent()) {
      throw row.refusal(objection.get());
    }
    return ShownValue.coordinate(variable, row.text(variable.name()));
  }

  private static Optional<String> unknownChoice(Sheet.Row row, Variable variable) {
    String text = row.text(variable.name());
    if (!Double.isNaN(ShownValue.coordinate(variable, text))) {
      return Optional.empty();
    }
    String choices = Texts.shortened(String.join(", ", variable.choices()));
    return Optional.of(
        "'%s' is '%s', but it must be one of %s"
            .formatted(variable.name(), Texts.shortened(text), choices));
  }

  /** Returns half a unit of the last digit, and a little for a double's own rounding. */
  private static double rounding(BigDecimal number) {
    return 0.51 * Math.pow(10, -number.scale());
  }

  private static boolean hasChoices(Variable variable) {
    return variable.kind() == Variable.Kind.CHOICES;
  }
}
