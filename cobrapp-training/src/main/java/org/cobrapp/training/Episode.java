package org.cobrapp.training;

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
  private double @Nullable [] state;
  private int action;
  private double reward;

  private Episode(QLearner learner) {
    this.learner = learner;
  }

  /** Plays a run to its end, and returns the sum of its rewards. */
  static double play(
      QLearner learner, Optimizer.Builder options, DoubleProblem problem, Reward rule) {
    return new Episode(learner).play(options, problem, rule);
  }

  private double play(Optimizer.Builder options, DoubleProblem problem, Reward rule) {
    Optimizer optimizer = options.selector(this).build();
    double best = Double.POSITIVE_INFINITY;
    double total = 0;
    while (!optimizer.isDone()) {
      Trial trial = optimizer.ask();
      Evaluation evaluation =
          optimizer.tell(
              trial, Problems.evaluate(problem, Problems.solution(problem, trial.point())));
      if (evaluation.isFeasible() && evaluation.outcome().objective() < best) {
        // The design's points are not the learner's doing.
        double earned = state == null ? 0 : rule.of(best, evaluation.outcome().objective());
        best = evaluation.outcome().objective();
        reward += earned;
        total += earned;
      }
    }
    conclude(null);
    return total;
  }

  @Override
  public int choose(SelectionState selection) {
    double[] features = selection.features();
    conclude(features);
    action = learner.act(features);
    return action;
  }

  private void conclude(double @Nullable [] next) {
    if (state != null) {
      learner.observe(new Transition(state, action, reward, next));
    }
    state = next;
    reward = 0;
  }
}
