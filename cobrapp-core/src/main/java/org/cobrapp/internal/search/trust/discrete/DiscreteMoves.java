package org.cobrapp.internal.search.trust.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Search;
import org.cobrapp.internal.search.trust.local.LocalSearch;
import org.cobrapp.internal.space.SearchSpace;

/**
 * Decides when to try other discrete values than the leader's, and which. A local search holds the
 * choices, and each value whose neighbour is beyond its radius. Random models pick a combination:
 * if it is the leader's own, the leader goes on, so polishing waits until the models are sure.
 */
public final class DiscreteMoves {
  /** The share of their errors by which the models stray: more explores, and less exploits. */
  private static final double SPREAD = 0.7;

  /** It grows by this each time that they pick the leader's values, lest they be wrongly sure... */
  private static final double DOUBT = 0.5;

  /** ... and the leader then gets this many more steps before the next draw, which saves time. */
  private static final double REST = 0.5;

  /** After this many fruitless moves, every other step is the leader's. */
  private static final int PATIENCE = 20;

  /** The moves between two surveys, once the leader has converged. */
  private static final int STINT = 10;

  /** The last evaluations, for each real variable, which are kept for the leader to converge. */
  private static final int RESERVE = 3;

  /** A move that ends this near to a sample would repeat it. */
  private static final double REPEAT = 0.05;

  /** A move to other discrete values. */
  public final class Move implements Search.Step {
    private final QuadraticModels models;
    private final Predicate<double[]> wanted;
    private final double[] goal;

    private Move(QuadraticModels models, Predicate<double[]> wanted, double[] goal) {
      this.models = models;
      this.wanted = wanted;
      this.goal = goal;
    }

    /** Returns the sample that this move would repeat, since the models are too coarse there. */
    public Optional<Sample> repeated() {
      return history.samples().stream()
          .filter(
              sample ->
                  Vectors.distance(sample.x(), goal) < REPEAT
                      && space.shareIntegers(sample.x(), goal))
          .filter(sample -> sample.evaluation().isAllowed())
          .min(Sample.BEST_FIRST);
    }

    @Override
    public double[] propose(List<double[]> pending, RandomGenerator random) {
      Predicate<double[]> free =
          x -> pending.stream().noneMatch(other -> space.shareIntegers(x, other));
      return free.test(goal)
          ? goal
          : models
              .draw(SPREAD, wanted.and(free), random)
              .orElseGet(() -> FailureModel.loneliest(history, pending, random));
    }

    @Override
    public void learn() {
      fruitless++;
      if (fruitless % (converged ? STINT : 2) == 0 && (converged || fruitless > PATIENCE)) {
        restUntil = history.size() + 1;
      }
    }
  }

  private final History history;
  private final SearchSpace space;
  private final int reals;

  /** Places whose discrete values have had a local search of their own. */
  private final List<double[]> closed = new ArrayList<>();

  /** The size of the history from which the next move is sought. */
  private double restUntil;

  /** The moves since the lead last changed. */
  private int fruitless;

  /** The draws in a row that picked the leader's values. */
  private int stays;

  private boolean converged;

  /** Lets the leader take a step for each real variable first, which shows their curvature. */
  public DiscreteMoves(History history) {
    this.history = history;
    space = history.space();
    reals = space.dimension() - space.integers().size();
    restUntil = history.size() + reals;
  }

  /** Returns the next move; nothing if it is the turn of the leader or of a survey. */
  public Optional<Move> plan(LocalSearch leader, RandomGenerator random) {
    converged = leader.isConverged();
    boolean ending = history.size() + RESERVE * reals >= history.budget();
    if (space.integers().isEmpty()
        || history.size() < restUntil
        || (!converged && (ending || !holdsSome(leader)))) {
      return Optional.empty();
    }
    double[] centre = leader.centre().x();
    Predicate<double[]> other = x -> !space.shareIntegers(x, centre) && isOpen(x);
    QuadraticModels models = new QuadraticModels(history, leader.centre());
    Predicate<double[]> wanted =
        converged || reals == 0 ? other : x -> space.shareIntegers(x, centre) || isOpen(x);
    Optional<double[]> goal = models.draw(SPREAD + DOUBT * stays, wanted, random).filter(other);
    stays = goal.isPresent() ? 0 : stays + 1;
    restUntil = history.size() + Math.ceil(REST * stays);
    return goal.map(x -> new Move(models, other, x));
  }

  /** Makes no more moves to a sample's discrete values. */
  public void close(Sample sample) {
    closed.add(sample.x());
  }

  /** Notes that the lead has changed. */
  public void renew() {
    fruitless = 0;
  }

  private boolean holdsSome(LocalSearch leader) {
    return space.integers().stream()
        .anyMatch(i -> space.axis(i).step(leader.centre().x()[i]) > leader.radius());
  }

  private boolean isOpen(double[] x) {
    return reals == 0
        ? Vectors.clearance(x, history.points()) > 1e-12
        : closed.stream().noneMatch(other -> space.shareIntegers(x, other));
  }
}
