package org.cobrapp.problems.classic;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.cobrapp.problems.classic.Formulas.all;
import static org.cobrapp.problems.classic.Formulas.at;
import static org.cobrapp.problems.classic.Formulas.cube;
import static org.cobrapp.problems.classic.Formulas.product;
import static org.cobrapp.problems.classic.Formulas.sq;
import static org.cobrapp.problems.classic.Formulas.sum;

import org.cobrapp.task.Outcome;

/** G01 to G13, the set that Runarsson and Yao (2000) made standard. */
final class CecG01ToG13 {
  private CecG01ToG13() {}

  static PublishedProblem g01() {
    return new PublishedProblem(
        "G01",
        -15,
        all(13, 0),
        at(1, 1, 1, 1, 1, 1, 1, 1, 1, 100, 100, 100, 1),
        9,
        0,
        x ->
            Outcome.of(
                sum(1, 4, i -> 5 * x[i] * (1 - x[i])) - sum(5, 13, i -> x[i]),
                2 * (x[1] + x[2]) + x[10] + x[11] - 10,
                2 * (x[1] + x[3]) + x[10] + x[12] - 10,
                2 * (x[2] + x[3]) + x[11] + x[12] - 10,
                x[10] - 8 * x[1],
                x[11] - 8 * x[2],
                x[12] - 8 * x[3],
                x[10] - 2 * x[4] - x[5],
                x[11] - 2 * x[6] - x[7],
                x[12] - 2 * x[8] - x[9]));
  }

  static PublishedProblem g02() {
    return new PublishedProblem(
        "G02",
        -0.8036191041255873,
        all(20, 1e-16),
        all(20, 10),
        2,
        0,
        x ->
            Outcome.of(
                -Math.abs(
                        sum(1, 20, i -> sq(sq(cos(x[i])))) - 2 * product(1, 20, i -> sq(cos(x[i]))))
                    / Math.sqrt(sum(1, 20, i -> i * sq(x[i]))),
                0.75 - product(1, 20, i -> x[i]),
                sum(1, 20, i -> x[i]) - 150));
  }

  static PublishedProblem g03() {
    return new PublishedProblem(
        "G03",
        -1,
        all(10, 0),
        all(10, 1),
        0,
        1,
        x -> Outcome.of(-1e5 * product(1, 10, i -> x[i]), sum(1, 10, i -> sq(x[i])) - 1));
  }

  static PublishedProblem g04() {
    return new PublishedProblem(
        "G04",
        -30665.538671783317,
        at(78, 33, 27, 27, 27),
        at(102, 45, 45, 45, 45),
        6,
        0,
        x -> {
          double u =
              85.334407
                  + 0.0056858 * x[2] * x[5]
                  + 0.0006262 * x[1] * x[4]
                  - 0.0022053 * x[3] * x[5];
          double v =
              80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * sq(x[3]);
          double w =
              9.300961
                  + 0.0047026 * x[3] * x[5]
                  + 0.0012547 * x[1] * x[3]
                  + 0.0019085 * x[3] * x[4];
          double f = 5.3578547 * sq(x[3]) + 0.8356891 * x[1] * x[5] + 37.293239 * x[1] - 40792.141;
          return Outcome.of(f, -u, u - 92, 90 - v, v - 110, 20 - w, w - 25);
        });
  }

  static PublishedProblem g05() {
    return new PublishedProblem(
        "G05",
        5126.498109595272,
        at(0, 0, -0.55, -0.55),
        at(1200, 1200, 0.55, 0.55),
        2,
        3,
        x ->
            Outcome.of(
                3 * x[1] + 1e-6 * cube(x[1]) + 2 * x[2] + 2e-6 / 3 * cube(x[2]),
                x[3] - x[4] - 0.55,
                x[4] - x[3] - 0.55,
                1000 * (sin(-x[3] - 0.25) + sin(-x[4] - 0.25)) + 894.8 - x[1],
                1000 * (sin(x[3] - 0.25) + sin(x[3] - x[4] - 0.25)) + 894.8 - x[2],
                1000 * (sin(x[4] - 0.25) + sin(x[4] - x[3] - 0.25)) + 1294.8));
  }

  static PublishedProblem g06() {
    return new PublishedProblem(
        "G06",
        -6961.813875580135,
        at(13, 0),
        all(2, 100),
        2,
        0,
        x ->
            Outcome.of(
                cube(x[1] - 10) + cube(x[2] - 20),
                100 - sq(x[1] - 5) - sq(x[2] - 5),
                sq(x[1] - 6) + sq(x[2] - 5) - 82.81));
  }

  static PublishedProblem g07() {
    double[] weights = {1, 4, 1, 2, 5, 7, 2, 1};
    double[] centres = {10, 5, 3, 1, 0, 11, 10, 7};
    return new PublishedProblem(
        "G07",
        24.306209068925877,
        all(10, -10),
        all(10, 10),
        8,
        0,
        x ->
            Outcome.of(
                x[1] * (x[1] + x[2] - 14)
                    + x[2] * (x[2] - 16)
                    + sum(3, 10, i -> weights[i - 3] * sq(x[i] - centres[i - 3]))
                    + 45,
                4 * x[1] + 5 * x[2] - 3 * x[7] + 9 * x[8] - 105,
                10 * x[1] - 8 * x[2] - 17 * x[7] + 2 * x[8],
                -8 * x[1] + 2 * x[2] + 5 * x[9] - 2 * x[10] - 12,
                3 * sq(x[1] - 2) + 4 * sq(x[2] - 3) + 2 * sq(x[3]) - 7 * x[4] - 120,
                5 * sq(x[1]) + 8 * x[2] + sq(x[3] - 6) - 2 * x[4] - 40,
                sq(x[1]) + 2 * sq(x[2] - 2) - 2 * x[1] * x[2] + 14 * x[5] - 6 * x[6],
                0.5 * sq(x[1] - 8) + 2 * sq(x[2] - 4) + 3 * sq(x[5]) - x[6] - 30,
                -3 * x[1] + 6 * x[2] + 12 * sq(x[9] - 8) - 7 * x[10]));
  }

  static PublishedProblem g08() {
    return new PublishedProblem(
        "G08",
        -0.09582504141803586,
        all(2, 1e-5),
        all(2, 10),
        2,
        0,
        x ->
            Outcome.of(
                -cube(sin(2 * Math.PI * x[1]) / x[1]) * sin(2 * Math.PI * x[2]) / (x[1] + x[2]),
                sq(x[1]) - x[2] + 1,
                1 - x[1] + sq(x[2] - 4)));
  }

  static PublishedProblem g09() {
    return new PublishedProblem(
        "G09",
        680.6300573744048,
        all(7, -10),
        all(7, 10),
        4,
        0,
        x ->
            Outcome.of(
                sq(x[1] - 10)
                    + 5 * sq(x[2] - 12)
                    + sq(sq(x[3]))
                    + 3 * sq(x[4] - 11)
                    + 10 * sq(cube(x[5]))
                    + x[6] * (7 * x[6] - 4 * x[7] - 10)
                    + x[7] * (cube(x[7]) - 8),
                2 * sq(x[1]) + 3 * sq(sq(x[2])) + x[3] + 4 * sq(x[4]) + 5 * x[5] - 127,
                7 * x[1] + 3 * x[2] + 10 * sq(x[3]) + x[4] - x[5] - 282,
                23 * x[1] + sq(x[2]) + 6 * sq(x[6]) - 8 * x[7] - 196,
                4 * sq(x[1]) + sq(x[2]) - 3 * x[1] * x[2] + 2 * sq(x[3]) + 5 * x[6] - 11 * x[7]));
  }

  static PublishedProblem g10() {
    return new PublishedProblem(
        "G10",
        7049.24802180719,
        at(100, 1000, 1000, 10, 10, 10, 10, 10),
        at(1e4, 1e4, 1e4, 1000, 1000, 1000, 1000, 1000),
        6,
        0,
        x ->
            Outcome.of(
                x[1] + x[2] + x[3],
                (x[4] + x[6]) / 400 - 1,
                (x[5] + x[7] - x[4]) / 400 - 1,
                (x[8] - x[5]) / 100 - 1,
                x[1] * (100 - x[6]) + 833.33252 * x[4] - 83333.333,
                x[2] * (x[4] - x[7]) + 1250 * (x[5] - x[4]),
                x[3] * (x[5] - x[8]) + 2500 * (500 - x[5])));
  }

  static PublishedProblem g11() {
    return new PublishedProblem(
        "G11",
        0.75,
        all(2, -1),
        all(2, 1),
        0,
        1,
        x -> Outcome.of(sq(x[1]) + sq(x[2] - 1), x[2] - sq(x[1])));
  }

  /** The feasible set is 729 balls around the points of {1, ..., 9}³; only the nearest matters. */
  static PublishedProblem g12() {
    return new PublishedProblem(
        "G12",
        -1,
        all(3, 0),
        all(3, 10),
        1,
        0,
        x ->
            Outcome.of(
                sum(1, 3, i -> sq(x[i] - 5)) / 100 - 1,
                sum(1, 3, i -> sq(x[i] - Math.max(1, Math.min(9, Math.rint(x[i]))))) - 0.0625));
  }

  static PublishedProblem g13() {
    return new PublishedProblem(
        "G13",
        0.05394984777027198,
        at(-2.3, -2.3, -3.2, -3.2, -3.2),
        at(2.3, 2.3, 3.2, 3.2, 3.2),
        0,
        3,
        x ->
            Outcome.of(
                Math.exp(product(1, 5, i -> x[i])),
                sum(1, 5, i -> sq(x[i])) - 10,
                x[2] * x[3] - 5 * x[4] * x[5],
                cube(x[1]) + cube(x[2]) + 1));
  }
}
