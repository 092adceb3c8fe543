package org.cobrapp.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Sensitivity;
import org.cobrapp.analysis.Sensitivity.Leeway;
import org.cobrapp.analysis.Sensitivity.Prediction;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;

/**
 * Moves one variable at a time through the design, on wide models. Lengths are in the scaled box.
 */
final class Slices {
  /** The length of a slice on each side of the design, and the number of its places there. */
  private static final double HALF_LENGTH = 0.5;

  private static final int PLACES = 12;

  /** The move by which a variable's importance is judged. */
  private static final double TRIAL_MOVE = 0.2;

  /** A leeway is sought by doubling this move, and then by so many bisections. */
  private static final double LEAST_MOVE = ScaledBox.SIDE / (1 << 14);

  private static final int BISECTIONS = 8;

  /**
   * A model has some slope along a variable that its output ignores. So an output counts as broken
   * only if it changes by its prediction error's share of its steepest slope, within these limits.
   */
  private static final double LEAST_SLOPE = 1e-3;

  private static final double SURE_SLOPE = 0.03;

  /** A side whose function is under this many times its slope is broken only by rounding. */
  private static final double ROUNDING = 1e-10;

  /**
   * A side on the wide models.
   *
   * @param start its value at the design, or 0 if that is more
   * @param slope its steepest there
   * @param blur the share of that slope which is not believed
   */
  private record Limit(
      Boundary boundary,
      SmoothFunction excess,
      double start,
      double slope,
      double blur,
      double price) {
    /** Returns by about what length a place breaks this limit; 0 if it does not. */
    double broken(double[] x, double moved) {
      double value = excess.value(x);
      if (Double.isNaN(value)) { // as a formula may be
        return Double.POSITIVE_INFINITY;
      }
      return value > ROUNDING * slope && value - start > blur * slope * moved ? value / slope : 0;
    }
  }

  private final FittedHistory run;
  private final double[] centre;
  private final SmoothFunction objective;
  private final List<SmoothFunction> rivals;
  private final List<Limit> limits = new ArrayList<>();
  private final List<Double> predictionErrors;
  private final double worstCost;
  private final List<Sensitivity> sensitivities;

  /** Takes each side's multiplier on the learned scales. */
  Slices(FittedHistory run, ModelEnsemble near, List<BoundarySide> sides, double[] multipliers) {
    this.run = run;
    centre = run.design().x();
    ModelEnsemble wide = ModelEnsemble.wide(run);
    FittedOutputs models = wide.models().withSlopesOf(near.models(), centre);
    objective = models.of(0);
    rivals =
        IntStream.range(0, Math.min(wide.rivals().size(), near.rivals().size()))
            .mapToObj(k -> wide.rivals().get(k).withSlopesOf(near.rivals().get(k), centre).of(0))
            .toList();
    predictionErrors =
        IntStream.range(0, run.history().outputs())
            .mapToObj(output -> isModelled(output) ? wide.predictionError(output) : Double.NaN)
            .toList();
    for (int k = 0; k < sides.size(); k++) {
      limits.add(limit(sides.get(k), models, multipliers[k]));
    }
    worstCost = cost(centre) + Sensitivity.TOLERATED_LOSS * run.size();
    sensitivities = slice();
  }

  List<Sensitivity> sensitivities() {
    return sensitivities;
  }

  List<Double> predictionErrors() {
    return predictionErrors;
  }

  private boolean isModelled(int output) {
    return output == 0
        ? run.space().cost(0).isEmpty()
        : run.history().graded().contains(output - 1);
  }

  private Limit limit(BoundarySide side, FittedOutputs models, double price) {
    SmoothFunction excess = side.excess().apply(models);
    double start = excess.value(centre);
    double blur =
        side.output() == 0
            ? 0
            : Math.max(LEAST_SLOPE, Math.min(SURE_SLOPE, predictionErrors.get(side.output())));
    return new Limit(
        side.boundary(),
        excess.affine(1, -Math.max(0, start)),
        Math.min(0, start),
        Math.max(Double.MIN_NORMAL, Vectors.norm(excess.gradient(centre))),
        blur,
        side.boundary().kind() == Boundary.Kind.BOUND ? 0 : price);
  }

  private List<Sensitivity> slice() {
    List<VariableLine> lines =
        IntStream.range(0, run.task().variables().size())
            .mapToObj(i -> VariableLine.of(run, i))
            .flatMap(Optional::stream)
            .toList();
    double[] effects = lines.stream().mapToDouble(this::effect).toArray();
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(effects).sum());
    List<Sensitivity> found = new ArrayList<>();
    for (VariableLine line : lines) {
      found.add(
          new Sensitivity(
              line.variable(),
              effects[found.size()] / total,
              line.isOrdered() ? Optional.of(leeway(line, -1)) : Optional.empty(),
              line.isOrdered() ? Optional.of(leeway(line, 1)) : Optional.empty(),
              line.values(HALF_LENGTH, PLACES).mapToObj(value -> predict(line, value)).toList()));
    }
    return List.copyOf(found);
  }

  /** Returns the mean size of the changes to the objective and to each priced constraint. */
  private double effect(VariableLine line) {
    return line.values(TRIAL_MOVE, 1)
        .filter(value -> value != line.start())
        .map(value -> change(line.place(value)))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private double change(double[] x) {
    double change = Math.abs(objective.value(x) - objective.value(centre));
    for (Limit limit : limits) {
      if (limit.price() > 0) {
        change += limit.price() * Math.abs(limit.excess().value(x) - limit.start());
      }
    }
    return change;
  }

  private Leeway leeway(VariableLine line, int sign) {
    double inside = 0;
    double outside = sign * LEAST_MOVE;
    while (isTolerated(line, outside)) {
      if (Math.abs(outside) >= ScaledBox.SIDE) {
        return new Leeway(line.value(outside), Optional.of(line.bound(sign < 0)));
      }
      inside = outside;
      outside *= 2;
    }
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (inside + outside) / 2;
      if (isTolerated(line, middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return new Leeway(line.value(inside), broken(line.place(line.value(outside))));
  }

  private boolean isTolerated(VariableLine line, double move) {
    double[] x = line.place(line.value(move));
    return cost(x) <= worstCost && broken(x).isEmpty();
  }

  private Prediction predict(VariableLine line, double value) {
    double[] x = line.place(value);
    double[] others =
        rivals.stream().mapToDouble(rival -> run.scale(0).value(rival.value(x))).toArray();
    return new Prediction(
        value,
        run.task().objectives().get(0).cost(cost(x)),
        ModelEnsemble.standardError(cost(x), others),
        broken(x));
  }

  private double cost(double[] x) {
    return run.scale(0).value(objective.value(x));
  }

  private Optional<Boundary> broken(double[] x) {
    double moved = Vectors.distance(x, centre);
    Optional<Boundary> worst = Optional.empty();
    double most = 0;
    for (Limit limit : limits) {
      double length = limit.broken(x, moved);
      if (length > most) {
        most = length;
        worst = Optional.of(limit.boundary());
      }
    }
    return worst;
  }
}
