package org.cobrapp.problems.classic;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.cobrapp.problems.classic.Formulas.all;
import static org.cobrapp.problems.classic.Formulas.at;
import static org.cobrapp.problems.classic.Formulas.cube;
import static org.cobrapp.problems.classic.Formulas.sq;
import static org.cobrapp.problems.classic.Formulas.sum;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cobrapp.task.Outcome;

/** Those of G14 to G24 that are not models of a chemical process. */
final class CecG14ToG24 {
  private CecG14ToG24() {}

  static PublishedProblem g14() {
    double[] c = {
      -6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179
    };
    return new PublishedProblem(
        "G14",
        -47.761090859258424,
        all(10, 1e-6),
        all(10, 10),
        0,
        3,
        x -> {
          double total = sum(1, 10, i -> x[i]);
          return Outcome.of(
              sum(1, 10, i -> x[i] * (c[i - 1] + Math.log(x[i] / total))),
              x[1] + 2 * (x[2] + x[3]) + x[6] + x[10] - 2,
              x[4] + 2 * x[5] + x[6] + x[7] - 1,
              x[3] + x[7] + x[8] + 2 * x[9] + x[10] - 1);
        });
  }

  static PublishedProblem g15() {
    return new PublishedProblem(
        "G15",
        961.715172130052,
        all(3, 0),
        all(3, 10),
        0,
        2,
        x ->
            Outcome.of(
                1000 - x[1] * (x[1] + x[2] + x[3]) - 2 * sq(x[2]) - sq(x[3]),
                sum(1, 3, i -> sq(x[i])) - 25,
                8 * x[1] + 14 * x[2] + 7 * x[3] - 56));
  }

  /** A power flow between two nodes, with stepped prices. */
  static PublishedProblem g17() {
    double angle = 1.48477;
    double lossAngle = 1.47588;
    return new PublishedProblem(
        "G17",
        8853.539891329605,
        at(0, 0, 340, 340, -1000, 0),
        at(400, 1000, 420, 420, 1000, 0.5236),
        0,
        4,
        x -> {
          double mutual = x[3] * x[4] / 131.078;
          double first = 0.90798 * sq(x[3]) / 131.078;
          double second = 0.90798 * sq(x[4]) / 131.078;
          return Outcome.of(
              (x[1] < 300 ? 30 : 31) * x[1] + (x[2] < 100 ? 28 : x[2] < 200 ? 29 : 30) * x[2],
              300 - x[1] - mutual * cos(angle - x[6]) + first * cos(lossAngle),
              -x[2] - mutual * cos(angle + x[6]) + second * cos(lossAngle),
              -x[5] - mutual * sin(angle + x[6]) + second * sin(lossAngle),
              200 - mutual * sin(angle - x[6]) + first * sin(lossAngle));
        });
  }

  /** The largest hexagon of diameter 1. */
  static PublishedProblem g18() {
    return new PublishedProblem(
        "G18",
        -Math.sqrt(3) / 2,
        at(-10, -10, -10, -10, -10, -10, -10, -10, 0),
        at(10, 10, 10, 10, 10, 10, 10, 10, 20),
        13,
        0,
        x -> {
          double[] areas = {
            x[1] * x[4] - x[2] * x[3], x[3] * x[9], -x[5] * x[9], x[5] * x[8] - x[6] * x[7]
          };
          return Outcome.of(
              -Arrays.stream(areas).sum() / 2,
              beyondUnit(x[3], x[4]),
              beyondUnit(0, x[9]),
              beyondUnit(x[5], x[6]),
              beyondUnit(x[1], x[2] - x[9]),
              beyondUnit(x[1] - x[5], x[2] - x[6]),
              beyondUnit(x[1] - x[7], x[2] - x[8]),
              beyondUnit(x[3] - x[5], x[4] - x[6]),
              beyondUnit(x[3] - x[7], x[4] - x[8]),
              beyondUnit(x[7], x[8] - x[9]),
              -areas[0],
              -areas[1],
              -areas[2],
              -areas[3]);
        });
  }

  static PublishedProblem g19() {
    double[][] a = {
      {-16, 0, -3.5, 0, 0, 2, -1, -1, 1, 1},
      {2, -2, 0, -2, -9, 0, -1, -2, 2, 1},
      {0, 0, 2, 0, -2, -4, -1, -3, 3, 1},
      {1, 0.4, 0, -4, 1, 0, -1, -2, 4, 1},
      {0, 2, 0, -1, -2.8, 0, -1, -1, 5, 1}
    };
    double[] b = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
    double[][] c = {
      {30, -20, -10, 32, -10},
      {-20, 39, -6, -31, 32},
      {-10, -6, 10, -6, -10},
      {32, -31, -6, 39, -20},
      {-10, 32, -10, -20, 30}
    };
    double[] d = {4, 8, 10, 6, 2};
    double[] e = {-15, -27, -36, -18, -12};
    return new PublishedProblem(
        "G19",
        32.6555929503494,
        all(15, 0),
        all(15, 10),
        5,
        0,
        x -> {
          double[] y = Arrays.copyOfRange(x, 11, 16);
          IntToDoubleFunction cy = j -> sum(0, 4, i -> c[j][i] * y[i]);
          return Outcome.of(
              sum(0, 4, j -> y[j] * cy.applyAsDouble(j) + 2 * d[j] * cube(y[j]))
                  - sum(1, 10, i -> b[i - 1] * x[i]),
              IntStream.range(0, 5)
                  .mapToDouble(
                      j ->
                          sum(1, 10, i -> a[j][i - 1] * x[i])
                              - 2 * cy.applyAsDouble(j)
                              - 3 * d[j] * sq(y[j])
                              - e[j])
                  .toArray());
        });
  }

  static PublishedProblem g24() {
    return new PublishedProblem(
        "G24",
        -5.508013271595287,
        all(2, 0),
        at(3, 4),
        2,
        0,
        x ->
            Outcome.of(
                -x[1] - x[2],
                x[2] - 2 * sq(x[1] * (x[1] - 2)) - 2,
                x[2] - 4 * sq((x[1] - 1) * (x[1] - 3))));
  }

  private static double beyondUnit(double across, double up) {
    return sq(across) + sq(up) - 1;
  }
}
