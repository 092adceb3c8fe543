package org.cobrapp.internal.scale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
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

  /** ... and its handicap if none may, since the response is then no power of them. */
  private static final double UNLIKELY_LOG = 10;

  /** The handicap of guessing that g is a ratio less 1, or 1 less a ratio. */
  private static final double GUESSED_LIMIT = 2;

  /** The head start of the scales in use, since a change restarts the search. */
  private static final double INERTIA = 4;

  /** The most variables whose scale is questioned at a time; each costs a factorization. */
  private static final int FLIPS = 12;

  /** The least distance between the samples, so that a converged cluster counts once... */
  private static final double SPACING = 0.03;

  /** ... and the same as a share of their distance from the best one. */
  private static final double RELATIVE_SPACING = 0.1;

  private record Judged<T>(T choice, double cost) {}

  private final History history;
  private final Optional<Scales> current;
  private final List<Integer> open;
  private final List<Sample> samples;

  /** For each output, the scales that its values admit, with their costs before any data. */
  private final List<List<Judged<OutputScale>>> candidates;

  private ScaleChoice(History history, Optional<Scales> current) {
    this.history = history;
    this.current = current;
    open = history.space().undeclaredScales();
    samples = aroundBest();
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
    ScaleLikelihood likelihood = new ScaleLikelihood(points(samples, logarithmic));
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
    return new Judged<>(new Scales(logarithmic, outputs), total);
  }

  private Judged<OutputScale> judge(int output, ScaleLikelihood likelihood) {
    List<Judged<OutputScale>> admitted = candidates.get(output);
    if (isPassOrFail(output) || (admitted.size() == 1 && open.isEmpty())) {
      return admitted.get(0);
    }
    double[] values = Sample.outputs(samples, output);
    return admitted.stream()
        .map(
            prior ->
                new Judged<>(
                    prior.choice(), prior.cost() + likelihood.cost(values, prior.choice())))
        .min(Comparator.comparingDouble(Judged::cost))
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
    boolean powers =
        IntStream.range(0, history.dimension())
            .anyMatch(i -> history.space().axis(i).variable().lower() > 0);
    double prior = powers ? -LOG_RESPONSE : UNLIKELY_LOG;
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
    return powers
        ? List.of(
            new Judged<>(OutputScale.logOfExcess(-1), GUESSED_LIMIT),
            new Judged<>(OutputScale.logOfExcess(1), GUESSED_LIMIT))
        : List.of();
  }

  private boolean hasFormula(int output) {
    return IntStream.range(0, history.objectives())
        .anyMatch(
            k -> history.outputOfObjective(k) == output && history.space().cost(k).isPresent());
  }

  private boolean isPassOrFail(int output) {
    return history.isConstraint(output) && !history.graded().contains(output - 1);
  }

  private List<Sample> aroundBest() {
    int d = history.dimension();
    int most = Math.min(4 * d + 8, 2 * d + 60);
    List<Sample> usable = history.usable();
    List<double[]> points = points(usable, first());
    double[] focus = points.get(usable.indexOf(history.best()));
    double[] distances = Vectors.of(points.size(), k -> Vectors.distance(points.get(k), focus));
    List<Sample> taken = new ArrayList<>();
    PointSet places = new PointSet(d, most);
    for (int k : Vectors.order(distances)) {
      if (taken.size() < most
          && places.isClear(points.get(k), Math.max(SPACING, RELATIVE_SPACING * distances[k]))) {
        taken.add(usable.get(k));
        places.add(points.get(k));
      }
    }
    return taken;
  }

  private List<double[]> points(List<Sample> of, Set<Integer> logarithmic) {
    SearchSpace space = history.space().onLogScale(logarithmic);
    return of.stream().map(sample -> space.from(history.space(), sample.x())).toList();
  }
}
