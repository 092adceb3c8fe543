package org.cobrapp.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each routine that is written for the JIT, against its simple form. */
class TunedRoutinesTest {
  @Property(seed = "1", tries = 50)
  void aCloudGivesEachPointsDistance(
      @ForAll @IntRange(min = 1, max = 9) int dimension, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = rows(random.nextInt(1, 30), dimension, random);
    double[][] metric = rows(dimension, dimension, random);
    double[] x = random.doubles(dimension).toArray();
    PointSet cloud = new PointSet(dimension, 0);
    Arrays.stream(points).forEach(cloud::add);
    assertThat(cloud.distances(x))
        .containsExactly(
            Vectors.of(points.length, k -> Vectors.distance(x, points[k])), within(1e-13));
    assertThat(cloud.distances(x, metric))
        .containsExactly(
            Vectors.of(
                points.length,
                k -> Vectors.norm(Vectors.times(metric, Vectors.minus(x, points[k])))),
            within(1e-13));
  }

  @Property(seed = "1", tries = 50)
  void aCombinationIsTheTransposesProduct(
      @ForAll @IntRange(min = 1, max = 13) int count, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = rows(count, 7, random);
    double[] weights =
        random.doubles(count, -3, 1).map(weight -> Math.max(0, weight)).toArray(); // mostly 0
    assertThat(Vectors.combination(weights, rows))
        .containsExactly(Vectors.times(Matrices.transpose(rows), weights), within(1e-13));
  }

  @Property(seed = "1", tries = 50)
  void aProductIsEachRowsSum(@ForAll @IntRange(min = 1, max = 13) int count, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = rows(count, 7, random);
    double[] x = random.doubles(7).toArray();

    assertThat(Vectors.times(rows, x))
        .containsExactly(
            Vectors.of(count, i -> IntStream.range(0, 7).mapToDouble(k -> rows[i][k] * x[k]).sum()),
            within(1e-13));
  }

  @Test
  void lengthsAreOrderedWithTiesAsTheyCame() {
    assertThat(Vectors.order(new double[] {3, 1e-30, 0, 3, 1e30, 2.5}))
        .containsExactly(2, 1, 5, 0, 3, 4);
  }

  private static double[][] rows(int count, int length, SplittableRandom random) {
    return Stream.generate(() -> random.doubles(length, -1, 1).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }
}
