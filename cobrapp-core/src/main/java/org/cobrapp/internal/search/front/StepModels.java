package org.cobrapp.internal.search.front;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.kriging.WarpingChoice;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Subproblem;

/** The models of all outputs and of the failures for one step, sharpest near a focus. */
final class StepModels {
  /** The last thousandths of a gain are left to the next step's better models. */
  private static final StoppingRule STOPPING = new StoppingRule(20, 0.003);

  /** The latest failures without a border that are avoided; each enlarges every model. */
  private static final int STRAYS = 20;

  private final History history;
  private final List<Sample> samples;
  private final FailureModel failures;
  private final List<double[]> taken;
  private final List<OutputModel> objectives = new ArrayList<>();
  private final List<ModelledLimit> limits = new ArrayList<>();

  /** Fits the learners' models around an accepted sample: a feasible one, or else the best. */
  StepModels(History history, List<OutputLearner> learners, Sample focus, List<double[]> pending) {
    this.history = history;
    samples = Subsample.of(history.informative(), focus.x(), OutputLearner.capacity(history));
    failures = new FailureModel(history, focus.x());
    List<double[]> strays = failures.strays();
    taken =
        Stream.concat(pending.stream(), strays.stream().skip(Math.max(0, strays.size() - STRAYS)))
            .toList();
    for (int i = 0; i < history.objectives(); i++) {
      int output = history.outputOfObjective(i);
      objectives.add(
          history
              .space()
              .cost(i)
              .map(formula -> exact(formula, output))
              .orElseGet(() -> learners.get(output).model(samples, taken, List.of())));
    }
    for (int i : history.graded()) {
      OutputModel model = learners.get(i + 1).model(samples, taken, objectives);
      for (ModelledLimit limit : ModelledLimit.of(history.constraints().get(i), model)) {
        limits.add(focus.isFeasible() ? limit : limit.easedFor(focus.x()));
      }
    }
  }

  private OutputModel exact(SmoothFunction formula, int output) {
    return OutputModel.exact(
        formula, WarpingChoice.ofObjective(Sample.outputs(history.usable(), output)).linear());
  }

  /** Returns the samples that the models are fitted to. */
  List<Sample> samples() {
    return samples;
  }

  List<OutputModel> objectives() {
    return objectives;
  }

  List<ModelledLimit> limits() {
    return limits;
  }

  /** Returns the likeliest costs at x. */
  double[] costs(double[] x) {
    return Vectors.of(objectives.size(), i -> objectives.get(i).predict(x));
  }

  /** Returns the costs of the pending points and the stray failures that may well be feasible. */
  List<double[]> promised() {
    return taken.stream()
        .filter(x -> limits.stream().allMatch(limit -> limit.excess().value(x) <= limit.spread(x)))
        .map(this::costs)
        .filter(Vectors::isFinite)
        .toList();
  }

  /** Returns −ln of the probability that an evaluation at x succeeds and is feasible. */
  double risk(double[] x) {
    return failureRisk(x) + limits.stream().mapToDouble(limit -> limit.risk(x)).sum();
  }

  /** Returns about that risk, for a point that may still move so far. */
  double riskWithin(double[] x, double distance) {
    return failureRisk(x) + limits.stream().mapToDouble(g -> g.riskWithin(x, distance)).sum();
  }

  /**
   * Returns the problem to minimize something within the limits and the failures' borders. Its
   * first constraints are the limits.
   *
   * @param margins one for each limit
   * @param caution as for {@link FailureModel#borders}
   */
  Subproblem problem(SmoothFunction objective, double[] margins, double caution) {
    List<SmoothFunction> constraints = new ArrayList<>();
    for (int k = 0; k < margins.length; k++) {
      constraints.add(limits.get(k).excess().affine(1, margins[k]));
    }
    constraints.addAll(failures.borders(caution));
    return new Subproblem(objective, constraints, history.space().region(), STOPPING);
  }

  /** Returns that problem without margins. */
  Subproblem problem(SmoothFunction objective, double caution) {
    return problem(objective, new double[limits.size()], caution);
  }

  private double failureRisk(double[] x) {
    return -Math.log(failures.chance(x));
  }
}
