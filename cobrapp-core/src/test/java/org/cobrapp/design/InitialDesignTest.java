package org.cobrapp.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class InitialDesignTest {
  @Property(seed = "1", tries = 50)
  void aLatinHypercubeHasOnePointInEachSliceOfEachAxis(
      @ForAll @IntRange(min = 1, max = 30) int size, @ForAll long seed) {
    List<double[]> points =
        InitialDesign.latinHypercube(size).points(3, new SplittableRandom(seed));

    for (int axis : new int[] {0, 1, 2}) {
      assertThat(points.stream().map(p -> (int) (p[axis] * size)))
          .containsExactlyInAnyOrderElementsOf(IntStream.range(0, size).boxed().toList());
    }
  }
}
