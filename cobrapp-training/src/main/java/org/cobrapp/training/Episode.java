package org.cobrapp.training;

import java.util.random.RandomGenerator;
import org.cobrapp.Optimizer;
import org.cobrapp.Trial;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.selection.SelectionState;
import org.cobrapp.task.Evaluation;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** One run in which the learner chooses the models and is rewarded for what follows. */
final class Episode implements ModelSelector {
  private final QLearner learner;
  private final RandomGenerator random;
  private double @Nullable [] state;
  private int action;
  private double reward;

  Episode(QLearner learner, RandomGenerator random) {
    this.learner = learner;
    this.random = random;
  }

  /** Plays a run to its end, and returns the sum of its rewards. */
  double play(Optimizer.Builder options, DoubleProblem problem, Reward rule) {
    Optimizer optimizer = options.selector(this).build();
    double best = Double.POSITIVE_INFINITY;
    double previous = best;
    double total = 0;
    while (!optimizer.isDone()) {
      Trial trial = optimizer.ask();
      Evaluation evaluation =
          optimizer.tell(
              trial, Problems.evaluate(problem, Problems.solution(problem, trial.point())));
      double objective =
          evaluation.outcome().failure().isEmpty()
              ? evaluation.outcome().objective()
              : Double.POSITIVE_INFINITY;
      if (evaluation.isFeasible()) {
        // The design's points are not the learner's doing.
        double earned =
            state == null ? 0 : rule.of(objective, best, previous, Reward.optimum(problem));
        best = Math.min(best, objective);
        reward += earned;
        total += earned;
      }
      previous = objective;
    }
    conclude(null);
    return total;
  }

  @Override
  public int choose(SelectionState selection) {
    double[] features = selection.features();
    conclude(features);
    action = learner.act(features, random);
    return action;
  }

  private void conclude(double @Nullable [] next) {
    if (state != null) {
      learner.observe(new Transition(state, action, reward, next), random);
    }
    state = next;
    reward = 0;
  }
}
