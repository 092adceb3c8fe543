package org.cobrapp.internal.search.trust.discrete;

import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.search.trust.discrete.RealSubproblem.Solution;

/**
 * Seeks the best combination of a lattice on models, by variable neighbourhood search: it tries
 * each neighbour, then random jumps, and moves on wherever a penalty function falls. The penalty
 * lets it cross combinations that just break a limit.
 */
final class NeighbourSearch {
  /** The combinations that are judged, with real variables to solve for and without. */
  private static final int SOLVES = 150;

  private static final int LOOKS = 3000;

  /** The tries for each of those, since small lattices run out of new combinations. */
  private static final int TRIES = 2;

  /** The first price of a unit of violation, in slopes of the objective. */
  private static final double PENALTY = 3;

  /** After so many failures for each variable, it goes back to the best with twice the penalty. */
  private static final int STALL = 8;

  @SuppressWarnings("ArrayRecordComponent")
  private record Visit(int[] combination, Solution solution) {
    double merit(double penalty) {
      return solution.objective() + penalty * solution.violation();
    }
  }

  private NeighbourSearch() {}

  /** Returns the best place that it finds among the wanted ones. */
  static Optional<double[]> best(
      Lattice lattice,
      RealSubproblem problem,
      double[] centre,
      Predicate<double[]> wanted,
      RandomGenerator random) {
    Visit current = new Visit(lattice.centre(), problem.solve(centre));
    Optional<Visit> best = Optional.of(current).filter(visit -> wanted.test(visit.solution().x()));
    Set<IntBuffer> seen = new HashSet<>(Set.of(IntBuffer.wrap(current.combination())));
    Iterator<int[]> neighbours = lattice.neighbours(current.combination(), random).iterator();
    double penalty = PENALTY * problem.slope(centre);
    int most = problem.hasReals() ? SOLVES : LOOKS;
    int failures = 0;
    for (int tries = 0; tries < TRIES * most && seen.size() < most; tries++) {
      int[] combination =
          neighbours.hasNext() ? neighbours.next() : lattice.jump(current.combination(), random);
      if (!seen.add(IntBuffer.wrap(combination))) {
        continue;
      }
      Visit next =
          new Visit(combination, problem.solve(lattice.place(combination, current.solution().x())));
      if (best.stream()
              .allMatch(visit -> Solution.BEST_FIRST.compare(next.solution(), visit.solution()) < 0)
          && wanted.test(next.solution().x())) {
        best = Optional.of(next);
      }
      boolean falls = next.merit(penalty) < current.merit(penalty);
      if (falls || ++failures > STALL * combination.length) {
        current = falls ? next : best.orElse(current);
        penalty *= falls ? 1 : 2;
        neighbours = lattice.neighbours(current.combination(), random).iterator();
        failures = 0;
      }
    }
    return best.map(visit -> visit.solution().x());
  }
}
