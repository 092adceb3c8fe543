package org.cobrapp.internal.scale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.task.Constraint;

/**
 * Chooses the scales under which the samples around the best one are likeliest, as Gaussian
 * processes. All costs are in units of −2 ln L.
 */
public final class ScaleChoice {
  /** The head start of a positive variable's logarithm: most sizes act through their powers. */
  private static final double LOG_VARIABLE = 4;

  /** That of a response's logarithm, if some variable may take one too... */
  private static final double LOG_RESPONSE = 3;

  /**
   * ... and its handicap if none may: the user has then chosen the scales, or nothing is a power.
   */
  private static final double UNLIKELY_LOG = 10;

  /** The handicap of guessing that g is a ratio less 1, or 1 less a ratio. */
  private static final double GUESSED_LIMIT = 2;

  /** The head start of the scales in use, since a change restarts the search. */
  private static final double INERTIA = 4;

  /** The most variables whose scale is questioned at a time; each costs a factorization. */
  private static final int FLIPS = 12;

  private record Judged<T>(T choice, double cost) {}

  private final History history;
  private final Optional<Scales> current;
  private final List<Integer> open;
  private final List<Sample> samples;
  private final List<LinearOutput> planes;

  /** For each output, the scales that its values admit, with their costs before any data. */
  private final List<List<Judged<OutputScale>>> candidates;

  private ScaleChoice(History history, Optional<Scales> current) {
    this.history = history;
    this.current = current;
    open = history.space().undeclaredScales();
    samples = ScaleWitnesses.of(history);
    planes = planes();
    candidates = IntStream.range(0, history.outputs()).mapToObj(this::candidates).toList();
  }

  /** Returns the likeliest scales for a history on the declared ones, which has a usable sample. */
  public static Scales of(History history, Optional<Scales> current) {
    return new ScaleChoice(history, current).search();
  }

  /** Tries all variables on one scale, and then each on the other. */
  private Scales search() {
    Judged<Scales> best = judge(first());
    best = better(better(best, Set.of()), Set.copyOf(open));
    for (int turn = 0; turn < Math.min(FLIPS, open.size()); turn++) {
      Set<Integer> flipped = new HashSet<>(best.choice().logarithmic());
      Integer axis = open.get((history.size() * FLIPS + turn) % open.size());
      if (!flipped.remove(axis)) {
        flipped.add(axis);
      }
      best = better(best, flipped);
    }
    return best.choice();
  }

  private Set<Integer> first() {
    return current.map(Scales::logarithmic).orElse(Set.copyOf(open));
  }

  private Judged<Scales> better(Judged<Scales> best, Set<Integer> logarithmic) {
    if (logarithmic.equals(best.choice().logarithmic())) {
      return best;
    }
    Judged<Scales> other = judge(logarithmic);
    return other.cost() < best.cost() ? other : best;
  }

  /** Judges these logarithmic variables, with each output on the scale that suits them best. */
  private Judged<Scales> judge(Set<Integer> logarithmic) {
    ScaleLikelihood likelihood =
        new ScaleLikelihood(ScaleWitnesses.places(history, samples, logarithmic));
    double total = -LOG_VARIABLE * logarithmic.size();
    for (int axis : open) {
      boolean changed = first().contains(axis) != logarithmic.contains(axis);
      total += current.isPresent() && changed ? INERTIA : 0;
    }
    List<OutputScale> outputs = new ArrayList<>();
    for (int output = 0; output < history.outputs(); output++) {
      Judged<OutputScale> best = judge(output, likelihood);
      outputs.add(best.choice());
      total += best.cost();
    }
    return new Judged<>(
        new Scales(logarithmic, outputs, logarithmic.isEmpty() ? List.of() : planes), total);
  }

  private Judged<OutputScale> judge(int output, ScaleLikelihood likelihood) {
    List<Judged<OutputScale>> admitted = candidates.get(output);
    if (isPassOrFail(output) || hasFormula(output) || (admitted.size() == 1 && open.isEmpty())) {
      return admitted.get(0);
    }
    double[] values = Sample.outputs(samples, output);
    return admitted.stream()
        .map(
            prior ->
                new Judged<>(
                    prior.choice(), prior.cost() + likelihood.cost(values, prior.choice())))
        .min(Comparator.comparingDouble(Judged::cost))
        .map(
            best ->
                new Judged<>(best.choice(), Math.max(best.cost(), closeEnough(output, likelihood))))
        .orElseThrow();
  }

  /** Returns the cost below which an output is modelled well enough to lose its vote. */
  private double closeEnough(int output, ScaleLikelihood likelihood) {
    double[] values = Sample.outputs(samples, output);
    return candidates.get(output).stream()
        .mapToDouble(prior -> likelihood.goodCost(values, prior.choice()))
        .min()
        .orElseThrow();
  }

  private List<Judged<OutputScale>> candidates(int output) {
    List<Judged<OutputScale>> scales =
        new ArrayList<>(List.of(new Judged<>(OutputScale.LINEAR, 0)));
    scales.addAll(logarithms(output));
    scales.removeIf(
        scale ->
            !history.informative().stream().allMatch(s -> scale.choice().admits(s.output(output))));
    Optional<OutputScale> used = current.map(now -> now.outputs().get(output));
    scales.replaceAll(
        scale ->
            used.equals(Optional.of(scale.choice()))
                ? new Judged<>(scale.choice(), scale.cost() - INERTIA)
                : scale);
    return scales;
  }

  /**
   * An equality gets none, since a logarithm would make its band lopsided; nor does a formula,
   * which is not modelled.
   */
  private List<Judged<OutputScale>> logarithms(int output) {

    double prior = open.isEmpty() ? UNLIKELY_LOG : -LOG_RESPONSE;
    if (hasFormula(output)) {
      return List.of();
    }
    if (!history.isConstraint(output)) {
      return List.of(
          new Judged<>(OutputScale.logOfObjective(history.best().output(output)), prior));
    }
    Constraint constraint = history.constraints().get(output - 1);
    if (constraint.isEquality() || isPassOrFail(output)) {
      return List.of();
    }
    if (constraint.limit() != 0) {
      return List.of(
          new Judged<>(
              OutputScale.logOfExcess(
                  constraint.isLowerLimit() ? constraint.limit() : -constraint.limit()),
              prior));
    }
    boolean powers =
        IntStream.range(0, history.dimension())
            .anyMatch(i -> history.space().axis(i).variable().lower() > 0);
    return powers
        ? List.of(
            new Judged<>(OutputScale.logOfExcess(-1), GUESSED_LIMIT),
            new Judged<>(OutputScale.logOfExcess(1), GUESSED_LIMIT))
        : List.of();
  }

  private boolean hasFormula(int output) {
    return history.formula(output).isPresent()
        || planes.stream().anyMatch(plane -> plane.output() == output);
  }

  /** Those in use come first, so that they stay while they hold. */
  private List<LinearOutput> planes() {
    Map<Integer, LinearOutput> holding = new TreeMap<>();
    List<LinearOutput> tried = new ArrayList<>(current.map(Scales::planes).orElse(List.of()));
    tried.addAll(open.isEmpty() ? List.of() : LinearOutput.through(samples, history.outputs()));
    for (LinearOutput plane : tried) {
      if (history.informative().stream().allMatch(plane::holdsAt)) {
        holding.putIfAbsent(plane.output(), plane);
      }
    }
    return List.copyOf(holding.values());
  }

  private boolean isPassOrFail(int output) {
    return history.isConstraint(output) && !history.graded().contains(output - 1);
  }
}
