package org.cobrapp.internal.search.trust.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.internal.space.Axis;
import org.cobrapp.internal.space.SearchSpace;

/**
 * The combinations of discrete values around a centre. A combination has a position for each
 * discrete variable, among the values of that variable that are within reach.
 */
final class Lattice {
  /** The values on each side of the centre's that are all taken. As many more span the reach. */
  private static final int WIDEST = 10;

  /** The mean number of variables that a random move changes beyond two... */
  private static final double MORE_VARIABLES = 0.8;

  /** ... and about that of the places that each goes beyond one. */
  private static final double MORE_PLACES = 0.5;

  /**
   * A variable's values within reach.
   *
   * @param coordinates for each value, its coordinates on the variable's axes, from the first on
   */
  private record Values(int firstAxis, List<double[]> coordinates, int centre, boolean ordered) {}

  private final List<Values> variables = new ArrayList<>();

  /** Takes every choice, and the ordered values within a distance; at least the next each way. */
  Lattice(SearchSpace space, double[] centre, double reach) {
    for (List<Integer> axes : space.choices()) {
      List<double[]> corners =
          axes.stream()
              .map(
                  chosen ->
                      axes.stream().mapToDouble(axis -> axis.equals(chosen) ? 1 : -1).toArray())
              .toList();
      int taken =
          IntStream.range(0, axes.size())
              .filter(k -> centre[axes.get(k)] > 0)
              .findFirst()
              .orElseThrow();
      variables.add(new Values(axes.get(0), corners, taken, false));
    }
    for (int i : space.integers()) {
      if (!space.isChoice(i)) {
        variables.add(ordered(i, space.axis(i), centre[i], reach));
      }
    }
  }

  private static Values ordered(int index, Axis axis, double centre, double reach) {
    DoubleStream close =
        IntStream.rangeClosed(-WIDEST, WIDEST)
            .filter(
                places ->
                    Math.abs(places) <= 1
                        || Math.abs(axis.shifted(centre, places) - centre) <= reach)
            .mapToDouble(places -> axis.shifted(centre, places));
    DoubleStream far =
        IntStream.rangeClosed(-WIDEST, WIDEST)
            .mapToDouble(
                k -> axis.shifted(Math.max(-1, Math.min(1, centre + reach * k / WIDEST)), 0))
            .filter(x -> Math.abs(x - centre) <= reach);
    List<Double> near = DoubleStream.concat(close, far).sorted().distinct().boxed().toList();
    return new Values(
        index,
        near.stream().map(x -> new double[] {x}).toList(),
        near.indexOf(axis.shifted(centre, 0)),
        true);
  }

  int[] centre() {
    return variables.stream().mapToInt(Values::centre).toArray();
  }

  /** Returns x with a combination's values in place of its own. */
  double[] place(int[] combination, double[] x) {
    double[] place = x.clone();
    for (int i = 0; i < combination.length; i++) {
      double[] coordinates = variables.get(i).coordinates().get(combination[i]);
      System.arraycopy(coordinates, 0, place, variables.get(i).firstAxis(), coordinates.length);
    }
    return place;
  }

  /**
   * Returns the combinations with one other choice or one neighbouring value, in a random order.
   */
  List<int[]> neighbours(int[] combination, RandomGenerator random) {
    List<int[]> neighbours = new ArrayList<>();
    for (int i = 0; i < combination.length; i++) {
      Values values = variables.get(i);
      for (int k = 0; k < values.coordinates().size(); k++) {
        if (values.ordered() ? Math.abs(k - combination[i]) == 1 : k != combination[i]) {
          int[] neighbour = combination.clone();
          neighbour[i] = k;
          neighbours.add(random.nextInt(neighbours.size() + 1), neighbour);
        }
      }
    }
    return neighbours;
  }

  /**
   * Returns a combination in which some variables have moved at random, mostly two by one place.
   */
  int[] jump(int[] combination, RandomGenerator random) {
    int[] moved = combination.clone();
    for (int left = 2 + (int) (MORE_VARIABLES * random.nextExponential()); left > 0; left--) {
      int i = random.nextInt(moved.length);
      int count = variables.get(i).coordinates().size();
      int places =
          (1 + (int) (MORE_PLACES * random.nextExponential())) * (random.nextBoolean() ? 1 : -1);
      moved[i] =
          variables.get(i).ordered()
              ? Math.max(0, Math.min(count - 1, moved[i] + places))
              : random.nextInt(count);
    }
    return moved;
  }
}
