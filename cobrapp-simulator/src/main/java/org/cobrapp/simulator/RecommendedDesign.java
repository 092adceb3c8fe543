package org.cobrapp.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.Estimate;
import org.cobrapp.Recommendation;
import org.cobrapp.simulator.internal.TrialRecord;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Constraint;

/** The optimizer's recommendation, in the problem's own outputs and signs. */
record RecommendedDesign(TrialRecord trial, List<Output> outputs) {
  /** The fields of {@link Estimate}. */
  record Output(double value, double error, double noise) {}

  static Optional<RecommendedDesign> of(
      Recommendation found, Problem problem, Stream<TrialRecord> trials) {
    return trials
        .filter(trial -> Arrays.equals(trial.point(), found.evaluation().point()))
        .findFirst()
        .map(trial -> new RecommendedDesign(trial, outputs(found, problem, trial.outputs())));
  }

  private static List<Output> outputs(Recommendation found, Problem problem, double[] reported) {
    List<Output> outputs = new ArrayList<>();
    double objective = found.objective().value();
    outputs.add(
        output(found.objective(), problem.maximizes() ? -objective : objective, reported[0]));
    int side = 0;
    for (Limit limit : problem.limits()) {
      Constraint constraint = problem.task().constraints().get(side);
      Estimate estimate = found.constraints().get(side);
      double excess =
          (constraint.isLowerLimit() ? -1 : 1) * (estimate.value() - constraint.limit());
      boolean below = Double.isFinite(limit.min()) && limit.tolerance() == 0;
      outputs.add(
          output(
              estimate,
              below ? limit.min() - excess : limit.max() + excess,
              reported[outputs.size()]));
      side += below && Double.isFinite(limit.max()) ? 2 : 1;
    }
    return outputs;
  }

  private static Output output(Estimate estimate, double value, double reported) {
    return new Output(estimate.error() == 0 ? reported : value, estimate.error(), estimate.noise());
  }
}
