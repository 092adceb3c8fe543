package org.cobrapp.task;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** A variable of a {@link Task}, which is fixed where its bounds are equal. Immutable. */
public final class Variable implements Serializable {
  private static final long serialVersionUID = 1;

  /** Beyond this, a double no longer holds every whole number with room to round. */
  private static final double LARGEST_INTEGER = 1e15;

  private final String name;
  private final double lower;
  private final double upper;
  private final ValueSet set;
  private final Scale scale;

  /**
   * Which values a variable takes.
   *
   * @since 0.2
   */
  public enum Kind {
    /** Any number between the bounds. */
    REAL,
    /** Whole numbers. */
    INTEGER,
    /** The lower bound and equal steps from it. */
    STEPPED,
    /** The numbers of a list. */
    VALUES,
    /** One of some names, which have no order. A point holds its position in the list, from 0. */
    CHOICES
  }

  private enum Scale {
    LEARNED,
    LINEAR,
    LOG
  }

  private Variable(String name, double lower, double upper, ValueSet set, Scale scale) {
    this.name = Objects.requireNonNull(name, "name");
    this.lower = lower;
    this.upper = upper;
    this.set = set;
    this.scale = scale;
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
      throw refusal("both must be finite");
    }
    if (lower > upper) {
      throw new InvalidInputException(
          "Variable '%s' has its lower bound %s above its upper bound %s"
              .formatted(name, lower, upper));
    }
    if (set.kind() == Kind.INTEGER && Math.max(-lower, upper) > LARGEST_INTEGER) {
      throw refusal("an integer's must be within 1e15 of 0");
    }
  }

  /** Returns a real variable with finite bounds, both of which may be evaluated. */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, lower, upper, new ValueSet.Reals(), Scale.LEARNED);
  }

  /** Returns a variable that takes the whole numbers from lower to upper. Their order matters. */
  public static Variable integer(String name, long lower, long upper) {
    ValueSet whole = new ValueSet.Whole(List.of());
    return new Variable(name, (double) lower, (double) upper, whole, Scale.LEARNED);
  }

  /**
   * Returns a variable that takes lower, lower + step and so on, as far as upper. The sums are
   * decimal, so three steps of 0.1 give 0.3. The last of them is its {@link #upper()}.
   *
   * @since 0.2
   */
  public static Variable stepped(String name, double lower, double upper, double step) {
    Variable range = real(name, lower, upper);
    double finest = Math.max(-lower, upper) / 1e13; // finer steps would drown in rounding
    if (!(step > finest && Double.isFinite(step) && Double.isFinite(upper - lower))) {
      throw range.refusal(
          "its step must be finite and above %s, but is %s".formatted(finest, step));
    }
    var steps = new ValueSet.Stepped(BigDecimal.valueOf(lower), BigDecimal.valueOf(step));
    return new Variable(name, lower, steps.last(upper), steps, Scale.LEARNED);
  }

  /**
   * Returns a variable that takes only these numbers, which may be given in any order.
   *
   * @since 0.2
   */
  public static Variable ofValues(String name, double... values) {
    double[] rising = Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
    if (rising.length == 0
        || Arrays.stream(rising).filter(Double::isFinite).distinct().count() < rising.length) {
      throw new InvalidInputException(
          "Variable '%s' has the values %s; it needs one or more finite numbers, each once"
              .formatted(name, Arrays.toString(values)));
    }
    ValueSet listed = new ValueSet.Listed(rising);
    return new Variable(name, rising[0], rising[rising.length - 1], listed, Scale.LEARNED);
  }

  /**
   * Returns a variable that takes one of these names, whose order means nothing. A point holds the
   * name's position in the list, from 0; {@link #choice} turns that into the name.
   *
   * @since 0.2
   */
  public static Variable ofChoices(String name, List<String> choices) {
    if (choices.isEmpty()
        || choices.stream().anyMatch(String::isBlank)
        || new HashSet<>(choices).size() < choices.size()) {
      throw new InvalidInputException(
          "Variable '%s' has the choices %s; it needs one or more that are not blank, each once"
              .formatted(name, choices));
    }
    ValueSet positions = new ValueSet.Whole(List.copyOf(choices));
    return new Variable(name, 0, choices.size() - 1, positions, Scale.LINEAR);
  }

  /** Returns this variable, searched evenly in its logarithm. Its bounds must be positive. */
  public Variable onLogScale() {
    if (kind() == Kind.CHOICES) {
      throw new InvalidInputException(
          "Variable '%s' has choices, which have no order and so no log scale".formatted(name));
    }
    if (lower <= 0) {
      throw refusal("on a log scale both must be positive");
    }
    return new Variable(name, lower, upper, set, Scale.LOG);
  }

  /**
   * Returns this variable, searched evenly in its value. Unless a scale is declared, TR-COBRA++
   * learns whether a positive variable is better searched in its logarithm.
   *
   * @since 0.2
   */
  public Variable onLinearScale() {
    return new Variable(name, lower, upper, set, Scale.LINEAR);
  }

  /** Returns the name, which is unique in its task. */
  public String name() {
    return name;
  }

  /** Returns the least value allowed. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest value allowed. */
  public double upper() {
    return upper;
  }

  /**
   * Returns which values it takes.
   *
   * @since 0.2
   */
  public Kind kind() {
    return set.kind();
  }

  /** Returns whether it takes all the whole numbers between its bounds, in their order. */
  public boolean isInteger() {
    return kind() == Kind.INTEGER;
  }

  /**
   * Returns whether it is of any kind but {@link Kind#REAL}.
   *
   * @since 0.2
   */
  public boolean isDiscrete() {
    return kind() != Kind.REAL;
  }

  /** Returns whether a log scale is declared. */
  public boolean isLogScale() {
    return scale == Scale.LOG;
  }

  /**
   * Returns whether a scale is declared, linear or logarithmic. Choices have none to learn.
   *
   * @since 0.2
   */
  public boolean hasDeclaredScale() {
    return scale != Scale.LEARNED;
  }

  /**
   * Returns the step of a stepped variable.
   *
   * @since 0.2
   */
  public OptionalDouble step() {
    return set instanceof ValueSet.Stepped stepped
        ? OptionalDouble.of(stepped.step().doubleValue())
        : OptionalDouble.empty();
  }

  /**
   * Returns the listed values, rising; none for another kind.
   *
   * @since 0.2
   */
  public List<Double> values() {
    return set instanceof ValueSet.Listed listed
        ? Arrays.stream(listed.values()).boxed().toList()
        : List.of();
  }

  /**
   * Returns the names of the choices; none for another kind.
   *
   * @since 0.2
   */
  public List<String> choices() {
    return set instanceof ValueSet.Whole whole ? whole.names() : List.of();
  }

  /**
   * Returns the name of the choice that a point's value stands for.
   *
   * @throws InvalidInputException if it stands for none
   * @since 0.2
   */
  public String choice(double value) {
    if (kind() != Kind.CHOICES || nearest(value) != value) {
      throw new InvalidInputException(
          "Variable '%s' has no choice at the position %s; its choices are %s"
              .formatted(name, value, choices()));
    }
    return choices().get((int) value);
  }

  /**
   * Returns the allowed value that is nearest to a number.
   *
   * @since 0.2
   */
  public double nearest(double value) {
    return shifted(value, 0);
  }

  /**
   * Returns the value that is some places above the {@linkplain #nearest nearest} one, or below it
   * for a negative count, or else the bound. A real variable has no places, and does not move.
   *
   * @since 0.2
   */
  public double shifted(double value, int places) {
    double shifted = clamp(set.shifted(clamp(value), places));
    return shifted > upper - set.play(upper) ? upper : shifted;
  }

  /** Returns the allowed value that a number misses only by rounding, or else the number. */
  double tidied(double value) {
    double nearest = Double.isNaN(value) ? lower : nearest(value);
    return Math.abs(nearest - value) < set.play(nearest) ? nearest : value;
  }

  @Override
  public String toString() {
    String range = name + " in [" + lower + ", " + upper + "]";
    String domain =
        switch (kind()) {
          case REAL -> range;
          case INTEGER -> "integer " + range;
          case STEPPED -> range + " in steps of " + step().orElseThrow();
          case VALUES -> name + " among " + values();
          case CHOICES -> name + " among " + choices();
        };
    return domain + (isLogScale() ? " on a log scale" : "");
  }

  private double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  private InvalidInputException refusal(String rule) {
    return new InvalidInputException(
        "Variable '%s' has the bounds [%s, %s]; %s".formatted(name, lower, upper, rule));
  }
}
