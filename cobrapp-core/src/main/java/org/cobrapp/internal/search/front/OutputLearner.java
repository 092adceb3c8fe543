package org.cobrapp.internal.search.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.kriging.Hyperparameters;
import org.cobrapp.internal.kriging.Warping;
import org.cobrapp.internal.kriging.WarpingChoice;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;

/**
 * Keeps the likeliest form of one output's model. Forms with other inputs compete: the variables,
 * their logarithms and, for a constraint, the objectives. Handicaps are in units of −2 ln L.
 */
final class OutputLearner {
  /** The forms are tuned when the history has grown by this factor, at the cost of many fits... */
  private static final double GROWTH = 1.12;

  /** ... or by this one, for a constraint that no sample has broken. */
  private static final double IDLE_GROWTH = 1.3;

  private static final double LOGARITHMS_HANDICAP = -1;
  private static final double OBJECTIVES_HANDICAP = 10;

  /** A form that is farther behind takes part only in one tuning of {@link #RECALL}. */
  private static final double BEHIND = 15;

  private static final int RECALL = 4;

  /** In one tuning of so many, the leading form also starts afresh. */
  private static final int RESTART = 3;

  private final History history;
  private final int output;
  private final List<Form> forms = new ArrayList<>();
  private Form leader;
  private int tunings;
  private double due;

  OutputLearner(History history, int output) {
    this.history = history;
    this.output = output;
    SearchSpace space = history.space();
    Warping linear = warpings(values(history.informative())).linear();
    leader = new Form(new VariableInputs(space, space), 0, linear);
    forms.add(leader);
    if (!space.undeclaredScales().isEmpty()) {
      SearchSpace logarithmic = space.onLogScale(Set.copyOf(space.undeclaredScales()));
      forms.add(new Form(new VariableInputs(space, logarithmic), LOGARITHMS_HANDICAP, linear));
    }
    if (isConstraint()) {
      forms.add(new Form(new ObjectiveInputs(history), OBJECTIVES_HANDICAP, linear));
    }
  }

  /** Returns the most samples that a model takes: more are sharper, and cost as their cube. */
  static int capacity(History history) {
    return 120 + 4 * history.dimension();
  }

  /** Tunes the forms if that is due, or if a value lies beyond the leader's pole. */
  void update() {
    double[] values = values(history.informative());
    if (history.size() < due && Arrays.stream(values).allMatch(leader.shape.warping()::admits)) {
      return;
    }
    tunings++;
    List<Form> rivals =
        forms.stream().filter(form -> form.behind <= BEHIND || tunings % RECALL == 0).toList();
    WarpingChoice warpings = warpings(values);
    for (Form form : rivals) {
      form.tune(warpings);
    }
    int freedom = Math.min(values.length, capacity(history)) - history.dimension() - 1;
    if (Double.isFinite(leader.shape.cost())) {
      leader = Collections.min(rivals, Comparator.comparingDouble(form -> form.cost(freedom)));
      rivals.forEach(form -> form.behind = form.cost(freedom) - leader.cost(freedom));
    }
    boolean idle = isConstraint() && Arrays.stream(values).allMatch(excess -> excess <= 0);
    due = history.size() * (idle ? IDLE_GROWTH : GROWTH);
  }

  /** Fits the leading form to some samples, of which one must be usable. */
  OutputModel model(List<Sample> samples, List<double[]> pending, List<OutputModel> objectives) {
    List<Sample> known = leader.known(samples);
    return leader.inputs.inBox(
        leader.shape.fit(leader.points(known), values(known)),
        leader.shape.warping(),
        pending,
        objectives);
  }

  private boolean isConstraint() {
    return output > 0 && output <= history.constraints().size();
  }

  private double[] values(List<Sample> samples) {
    return samples.stream()
        .filter(s -> s.knows(output))
        .mapToDouble(s -> s.output(output))
        .toArray();
  }

  private WarpingChoice warpings(double[] values) {
    if (!isConstraint()) {
      return WarpingChoice.ofObjective(values);
    }
    Constraint constraint = history.constraints().get(output - 1);
    return WarpingChoice.ofConstraint(
        values, constraint.isLowerLimit() ? constraint.limit() : -constraint.limit());
  }

  private final class Form {
    private final ModelInputs inputs;
    private final double handicap;
    private Hyperparameters shape;
    private double behind;

    Form(ModelInputs inputs, double handicap, Warping warping) {
      this.inputs = inputs;
      this.handicap = handicap;
      shape = Hyperparameters.initial(inputs.dimension(), false, warping);
    }

    double cost(int freedom) {
      return handicap + freedom * shape.cost();
    }

    void tune(WarpingChoice warpings) {
      List<Sample> samples =
          Subsample.of(known(history.informative()), history.last().x(), capacity(history));
      List<double[]> points = points(samples);
      double[] values = values(samples);
      shape = shape.tuned(points, values, warpings);
      // The outputs take turns, so that no step bears all their restarts.
      int turn = tunings + output;
      if (this == leader && turn % RESTART == 0 && points.size() > 2 * (inputs.dimension() + 2)) {
        Hyperparameters fresh =
            Hyperparameters.initial(inputs.dimension(), turn % 2 == 0, warpings.linear())
                .tuned(points, values, warpings);
        shape = fresh.cost() < shape.cost() ? fresh : shape;
      }
    }

    List<Sample> known(List<Sample> samples) {
      return samples.stream()
          .filter(s -> s.isComplete() || (s.knows(output) && Vectors.isFinite(inputs.of(s))))
          .toList();
    }

    List<double[]> points(List<Sample> samples) {
      return samples.stream().map(inputs::of).toList();
    }
  }
}
