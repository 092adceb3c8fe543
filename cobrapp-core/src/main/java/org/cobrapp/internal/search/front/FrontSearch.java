package org.cobrapp.internal.search.front;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Search;

/**
 * TR-COBRA++ for several objectives. A step evaluates the point with the greatest expected gain in
 * hypervolume. Once little is expected, some steps survey the void instead, because models that
 * have seen only the front are sure of much that they have not seen.
 */
public final class FrontSearch implements Search {
  /** The search has stalled when a step promises less than this share of the front's box. */
  private static final double STALLED = 0.003;

  /** Then one step of so many is a survey: more find other basins sooner, and thin the front. */
  private static final int SURVEY_PERIOD = 6;

  private final History history;
  private final List<OutputLearner> learners;

  /** Starts from a history that holds the design. */
  public FrontSearch(History history) {
    this.history = history;
    learners =
        IntStream.range(0, history.outputs()).mapToObj(k -> new OutputLearner(history, k)).toList();
  }

  @Override
  public Step plan(RandomGenerator random) {
    IntStream.range(0, history.objectives())
        .filter(i -> history.space().cost(i).isEmpty())
        .forEach(i -> learners.get(history.outputOfObjective(i)).update());
    history.graded().forEach(i -> learners.get(i + 1).update());
    return new FrontStep();
  }

  private final class FrontStep implements Step {
    @Override
    public double[] propose(List<double[]> pending, RandomGenerator random) {
      boolean maySurvey = (history.size() + pending.size()) % SURVEY_PERIOD == 0;
      return new GainSearch(history, learners, pending, random)
          .run()
          .filter(best -> !maySurvey || Math.exp(-best.loss()) >= STALLED)
          .map(Candidate::x)
          .orElseGet(() -> FailureModel.loneliest(history, pending, random));
    }

    /** The next plan reads all that it needs from the history. */
    @Override
    public void learn() {}
  }
}
