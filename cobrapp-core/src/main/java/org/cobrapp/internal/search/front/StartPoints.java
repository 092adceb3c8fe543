package org.cobrapp.internal.search.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;

/** Where the searches for the greatest gain start, which has a maximum in each gap of the front. */
record StartPoints(
    SearchSpace space,
    KnownFront front,
    StepModels models,
    SmoothFunction gain,
    RandomGenerator random) {
  /** The points that are drawn for each start: more find better gaps, and take longer. */
  private static final int DRAWS = 20;

  /** Starts that are nearer to each other would end alike. */
  private static final double APART = 0.1;

  /** A start may break a limit by about this distance, which the search soon mends. */
  private static final double MENDABLE = 0.03;

  /** The share of the blends that lie between two members, and not beyond one. */
  private static final double BETWEEN = 0.8;

  /** The chance that one more variable is drawn anew. */
  private static final double ANOTHER = 0.3;

  /** Variables are drawn up to this far outside the box, so that they land on its bounds too. */
  private static final double OUTERMOST = 1.1;

  /** Returns starts in the gaps, starts that leave a member along some axes, and a random one. */
  List<double[]> drawn() {
    List<double[]> starts = new ArrayList<>(best(this::blend, 2));
    starts.addAll(best(this::redrawn, 2));
    starts.addAll(best(() -> space.randomPoint(random), 1));
    return starts;
  }

  /** Returns the most promising of some places, if there are any. */
  List<double[]> bestOf(List<double[]> places) {
    return places.size() > DRAWS ? best(() -> pick(places), 1) : best(places.stream(), 1);
  }

  private List<double[]> best(Supplier<double[]> source, int count) {
    return best(Stream.generate(source).limit((long) DRAWS * count), count);
  }

  /** The limits' models are asked only about places whose gain may still be among the best. */
  private List<double[]> best(Stream<double[]> places, int count) {
    List<Candidate> hopes =
        places
            .map(space::nearest)
            .map(x -> new Candidate(x, gain.value(x)))
            .filter(hope -> Double.isFinite(hope.loss()))
            .sorted(Candidate.BEST_FIRST)
            .toList();
    List<Candidate> judged = new ArrayList<>();
    for (Candidate hope : hopes) {
      if (judged.size() >= 2 * count && hope.loss() > judged.get(2 * count - 1).loss()) {
        break;
      }
      judged.add(new Candidate(hope.x(), hope.loss() + models.riskWithin(hope.x(), MENDABLE)));
      judged.sort(Candidate.BEST_FIRST);
    }
    List<double[]> starts = new ArrayList<>();
    for (Candidate next : judged) {
      if (starts.size() < count && Vectors.clearance(next.x(), starts) > APART) {
        starts.add(next.x());
      }
    }
    return starts;
  }

  /** Returns a point on the line through a member and one of its neighbours on the front. */
  private double[] blend() {
    Sample from = pick(front.parents());
    List<Sample> neighbours =
        front.parentsNear(from).skip(1).limit(2L * front.spans().length).toList();
    if (neighbours.isEmpty()) {
      double length = Math.pow(MENDABLE, random.nextDouble());
      return Vectors.plus(from.x(), length, Vectors.direction(space.dimension(), random));
    }
    double share =
        random.nextDouble() < BETWEEN ? random.nextDouble(0.2, 0.6) : -random.nextDouble();
    return Vectors.plus(from.x(), share, Vectors.minus(pick(neighbours).x(), from.x()));
  }

  private double[] redrawn() {
    double[] x = pick(front.parents()).x().clone();
    do {
      int axis = random.nextInt(x.length);
      if (space.isChoice(axis)) {
        x = space.shifted(x, axis, 1);
      } else {
        x[axis] = random.nextDouble(-OUTERMOST, OUTERMOST);
      }
    } while (random.nextDouble() < ANOTHER);
    return x;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
