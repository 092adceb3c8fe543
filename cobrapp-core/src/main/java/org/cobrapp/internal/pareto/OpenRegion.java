package org.cobrapp.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The costs below a reference point that a front does not dominate, cut into boxes: one for each
 * local upper bound (Lacour, Klamroth and Fonseca, 2017). The boxes' faces lie on levels, which are
 * the front's costs in rising order and then the reference.
 */
public final class OpenRegion {
  /** The level of a face that is at −∞. */
  private static final int UNBOUNDED = -1;

  private final int costs;

  /** levels[cost][rank]. */
  private final double[][] levels;

  /** For each box, the ranks of its lower and upper face in the first cost, then the second... */
  private final List<int[]> boxes = new ArrayList<>();

  /** Cuts up the region that these points leave. */
  public OpenRegion(List<double[]> front, double[] reference) {
    costs = reference.length;
    List<double[]> points = front.stream().filter(p -> Dominance.covers(p, reference)).toList();
    int count = points.size();
    levels = new double[costs][count + 1];
    // Ranks break ties, which the method cannot take.
    int[][] ranks = new int[count][costs];
    for (int i = 0; i < costs; i++) {
      int cost = i;
      List<Integer> order =
          IntStream.range(0, count)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> points.get(k)[cost]))
              .toList();
      for (int rank = 0; rank < count; rank++) {
        ranks[order.get(rank)][i] = rank;
        levels[i][rank] = points.get(order.get(rank))[i];
      }
      levels[i][count] = reference[i];
    }
    for (int[][] bound : upperBounds(ranks)) {
      int[] box = new int[2 * costs];
      for (int i = 0; i < costs; i++) {
        box[2 * i] = greatest(bound, i, i);
        box[2 * i + 1] = bound[i][i];
      }
      boxes.add(box);
    }
  }

  /** Returns the levels of a cost, which the caller must not change. */
  public double[] levels(int cost) {
    return levels[cost];
  }

  /**
   * Returns the region's volume when each level is moved to some height, and −∞ to 0.
   *
   * @param heights heights[cost][rank], which rise with the rank
   */
  public double volume(double[][] heights) {
    double volume = 0;
    for (int[] box : boxes) {
      double product = 1;
      for (int i = 0; i < costs; i++) {
        product *= side(box, i, heights);
      }
      volume += product;
    }
    return volume;
  }

  /** Returns the derivatives of that volume by the heights. */
  public double[][] volumeSlopes(double[][] heights) {
    double[][] slopes = new double[costs][levels[0].length];
    double[] sides = new double[costs];
    for (int[] box : boxes) {
      for (int i = 0; i < costs; i++) {
        sides[i] = side(box, i, heights);
      }
      for (int i = 0; i < costs; i++) {
        double face = 1;
        for (int j = 0; j < costs; j++) {
          face *= j == i ? 1 : sides[j];
        }
        slopes[i][box[2 * i + 1]] += face;
        if (box[2 * i] != UNBOUNDED) {
          slopes[i][box[2 * i]] -= face;
        }
      }
    }
    return slopes;
  }

  private static double side(int[] box, int cost, double[][] heights) {
    int lower = box[2 * cost];
    return heights[cost][box[2 * cost + 1]] - (lower == UNBOUNDED ? 0 : heights[cost][lower]);
  }

  /** Returns each local upper bound as the points that define it, one for each cost. */
  private List<int[][]> upperBounds(int[][] points) {
    int[][] reference = new int[costs][costs];
    for (int i = 0; i < costs; i++) {
      Arrays.fill(reference[i], UNBOUNDED);
      reference[i][i] = points.length;
    }
    List<int[][]> bounds = List.<int[][]>of(reference);
    for (int[] point : points) {
      List<int[][]> next = new ArrayList<>(bounds.size() + costs);
      for (int[][] bound : bounds) {
        if (!isBelow(point, bound)) {
          next.add(bound);
          continue;
        }
        for (int i = 0; i < costs; i++) {
          if (point[i] > greatest(bound, i, costs)) {
            int[][] lowered = bound.clone();
            lowered[i] = point;
            next.add(lowered);
          }
        }
      }
      bounds = next;
    }
    return bounds;
  }

  private static boolean isBelow(int[] point, int[][] bound) {
    for (int i = 0; i < point.length; i++) {
      if (point[i] >= bound[i][i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the greatest rank in a cost among the first points that define the other costs. */
  private static int greatest(int[][] bound, int cost, int count) {
    int greatest = UNBOUNDED;
    for (int k = 0; k < count; k++) {
      greatest = k == cost ? greatest : Math.max(greatest, bound[k][cost]);
    }
    return greatest;
  }
}
