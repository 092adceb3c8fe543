package org.cobrapp.internal.pareto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.internal.math.Vectors;

/** Points on a coarse grid have many ties, and their volumes can be counted cell by cell. */
class HypervolumeTest {
  private static final int SIDE = 4;

  private static List<double[]> points(long seed, int costs) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> Vectors.of(costs, i -> random.nextInt(SIDE + 2)))
        .limit(random.nextInt(25))
        .toList();
  }

  private static int dominatedCells(List<double[]> points, int costs) {
    int count = 0;
    for (int cell = 0; cell < Math.pow(SIDE, costs); cell++) {
      int number = cell;
      double[] corner = Vectors.of(costs, i -> Math.floor(number / Math.pow(SIDE, i)) % SIDE);
      count += points.stream().anyMatch(p -> Dominance.covers(p, corner)) ? 1 : 0;
    }
    return count;
  }

  @Property(tries = 200, seed = "1")
  void isTheNumberOfDominatedCells(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int costs) {
    List<double[]> points = points(seed, costs);
    assertEquals(
        dominatedCells(points, costs), Hypervolume.of(points, Vectors.of(costs, i -> SIDE)));
  }

  @Property(tries = 200, seed = "2")
  void theOpenRegionIsTheRest(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int costs) {
    List<double[]> points = points(seed, costs);
    OpenRegion region = new OpenRegion(points, Vectors.of(costs, i -> SIDE));
    double[][] heights = new double[costs][];
    Arrays.setAll(heights, region::levels);
    assertEquals(Math.pow(SIDE, costs) - dominatedCells(points, costs), region.volume(heights));
  }

  @Property(tries = 200, seed = "3")
  void theFrontIsWhatNothingDominates(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int costs) {
    List<double[]> points = points(seed, costs);
    List<double[]> undominated =
        points.stream()
            .filter(p -> points.stream().noneMatch(q -> Dominance.dominates(q, p)))
            .toList();
    assertEquals(Set.copyOf(undominated), Set.copyOf(Dominance.front(points, p -> p)));
  }
}
