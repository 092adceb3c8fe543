package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Formulas.all;
import static org.cobrapp.problems.classic.Formulas.at;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Variable;

/**
 * The lightest areas for two trusses, free or from a catalogue. Each response is over its limit.
 */
final class TrussDesigns {
  /** A cantilever of two square bays, pinned to a wall. */
  private static final Truss TEN_BARS =
      new Truss(
          List.of(at(720, 360), at(720, 0), at(360, 360), at(360, 0), at(0, 360), at(0, 0)),
          2,
          new int[][] {
            {3, 5}, {1, 3}, {4, 6}, {2, 4}, {3, 4}, {1, 2}, {4, 5}, {3, 6}, {2, 3}, {1, 4}
          });

  private static final Sizing TEN_BAR_SIZING =
      new Sizing(TEN_BARS, List.of(Map.of(2, at(0, -100), 4, at(0, -100))), 25, all(10, 25), 4, 2);

  /** A transmission tower of 25 bars in eight groups, on four feet. */
  private static final Truss TOWER =
      new Truss(
          List.of(
              at(-37.5, 0, 200),
              at(37.5, 0, 200),
              at(-37.5, 37.5, 100),
              at(37.5, 37.5, 100),
              at(37.5, -37.5, 100),
              at(-37.5, -37.5, 100),
              at(-100, 100, 0),
              at(100, 100, 0),
              at(100, -100, 0),
              at(-100, -100, 0)),
          4,
          new int[][] {
            {1, 2},
            {1, 4, 2, 3, 1, 5, 2, 6},
            {2, 4, 2, 5, 1, 3, 1, 6},
            {3, 6, 4, 5},
            {3, 4, 5, 6},
            {3, 10, 6, 7, 4, 9, 5, 8},
            {3, 8, 4, 7, 6, 9, 5, 10},
            {3, 7, 4, 8, 5, 9, 6, 10}
          });

  /** The areas of the double angles in the AISC manual, in square inches. */
  private static final double[] SECTIONS = {
    1.62, 1.80, 1.99, 2.13, 2.38, 2.62, 2.63, 2.88, 2.93, 3.09, 3.13, 3.38, 3.47, 3.55, 3.63, 3.84,
    3.87, 3.88, 4.18, 4.22, 4.49, 4.59, 4.80, 4.97, 5.12, 5.74, 7.22, 7.97, 11.5, 13.5, 13.9, 14.2,
    15.5, 16.0, 16.9, 18.8, 19.9, 22.0, 22.9, 26.5, 30.0, 33.5
  };

  private TrussDesigns() {}

  /** Venkayya (1971), with the first load case. */
  static PublishedProblem tenBar() {
    return TEN_BAR_SIZING.problem(
        "Ten-bar truss", 5060.853660338, name -> Variable.real(name, 0.1, 35));
  }

  /** Rajeev and Krishnamoorthy (1992): each area is one of 42 sections. */
  static PublishedProblem catalogueTenBar() {
    return TEN_BAR_SIZING.problem(
        "Ten-bar truss", 5490.737892493558, name -> Variable.ofValues(name, SECTIONS));
  }

  /** Schmit and Farshi (1974): two load cases, and a buckling stress for each group. */
  static PublishedProblem tower() {
    List<Map<Integer, double[]>> loads =
        List.of(
            Map.of(1, at(0, 20, -5), 2, at(0, -20, -5)),
            Map.of(1, at(1, 10, -5), 2, at(0, 10, -5), 3, at(0.5, 0, 0), 6, at(0.5, 0, 0)));
    double[] buckling = {35.092, 11.59, 17.305, 35.092, 35.092, 6.759, 6.959, 11.082};
    return new Sizing(TOWER, loads, 40, buckling, 2, 0.35)
        .problem("25-bar tower", 545.162710241, name -> Variable.real(name, 0.01, 3.4));
  }

  /**
   * Rajeev and Krishnamoorthy (1992): one load case, and the areas 0.1, 0.2 and so on to 2.6, and
   * then in fifths to 3.4.
   */
  static PublishedProblem catalogueTower() {
    Map<Integer, double[]> load =
        Map.of(1, at(1, -10, -10), 2, at(0, -10, -10), 3, at(0.5, 0, 0), 6, at(0.6, 0, 0));
    double[] areas =
        IntStream.rangeClosed(1, 34)
            .filter(tenths -> tenths <= 26 || tenths % 2 == 0)
            .mapToDouble(tenths -> tenths / 10.0)
            .toArray();
    return new Sizing(TOWER, List.of(load), 40, all(8, 40), 2, 0.35)
        .problem("25-bar tower", 484.854179314, name -> Variable.ofValues(name, areas));
  }

  /**
   * What a truss must bear. For each load case, the constraints are each group's worst stress, and
   * then the deflection of each watched joint.
   *
   * @param compression the limit of each group
   * @param watched the number of joints, from the first, whose deflection is limited
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sizing(
      Truss truss,
      List<Map<Integer, double[]>> loads,
      double tension,
      double[] compression,
      int watched,
      double deflection) {
    PublishedProblem problem(String name, double optimum, Function<String, Variable> area) {
      return new PublishedProblem(
          name,
          optimum,
          IntStream.rangeClosed(1, compression.length).mapToObj(i -> area.apply("x" + i)).toList(),
          PublishedProblem.atMost(loads.size() * (compression.length + watched), 1),
          x -> {
            double[] areas = Arrays.copyOfRange(x, 1, x.length);
            return Outcome.of(
                truss.weight(areas),
                truss.deformations(areas, loads).stream().flatMapToDouble(this::ratios).toArray());
          });
    }

    private DoubleStream ratios(Truss.Deformation state) {
      return DoubleStream.concat(
          IntStream.range(0, compression.length)
              .mapToDouble(
                  group ->
                      state
                          .stresses(group)
                          .map(
                              stress ->
                                  stress > 0 ? stress / tension : -stress / compression[group])
                          .max()
                          .orElseThrow()),
          IntStream.rangeClosed(1, watched)
              .mapToDouble(joint -> state.deflection(joint) / deflection));
    }
  }
}
