package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Formulas.all;
import static org.cobrapp.problems.classic.Formulas.at;
import static org.cobrapp.problems.classic.Formulas.sum;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.task.Outcome;

/** The CEC 2006 problems that model chemical processes. */
final class CecChemicalProcesses {
  /** The range that G16 allows each of y₁ to y₁₇. */
  private static final double[][] G16_RANGES = {
    {213.1, 405.23},
    {17.505, 1053.6667},
    {11.275, 35.03},
    {214.228, 665.585},
    {7.458, 584.463},
    {0.961, 265.916},
    {1.612, 7.046},
    {0.146, 0.222},
    {107.99, 273.366},
    {922.693, 1286.105},
    {926.832, 1444.046},
    {18.766, 537.141},
    {1072.163, 3247.039},
    {8961.448, 26844.086},
    {0.063, 0.386},
    {71084.33, 140000},
    {2802713, 12146108}
  };

  private CecChemicalProcesses() {}

  static PublishedProblem g16() {
    return new PublishedProblem(
        "G16",
        -1.9051552585347933,
        at(704.4148, 68.6, 0, 193, 25),
        at(906.3855, 288.88, 134.75, 287.0966, 84.1988),
        38,
        0,
        x -> {
          double[] y = g16States(x);
          double ratio = y[2] / (0.995 * y[10] + 1998);
          double f =
              0.1365
                  + 1.17e-4 * y[14]
                  + 2.358e-5 * y[13]
                  + 1.502e-6 * y[16]
                  + 0.0321 * y[12]
                  + 0.004324 * y[5]
                  + 1e-4 * y[13] * (1 / y[15] - 1 / 0.52) / (1.104 - 0.72 * y[15])
                  + 37.48 * ratio
                  - 5.843e-7 * y[17];
          DoubleStream balances =
              DoubleStream.of(
                  0.28 / 0.72 * y[5] - y[4],
                  x[3] - 1.5 * x[2],
                  3496 * ratio - 21,
                  110.6 + y[1] - 62212 / (y[9] + x[5]));
          DoubleStream ranges =
              IntStream.rangeClosed(1, 17)
                  .boxed()
                  .flatMapToDouble(
                      i ->
                          DoubleStream.of(
                              G16_RANGES[i - 1][0] - y[i], y[i] - G16_RANGES[i - 1][1]));
          return Outcome.of(f, DoubleStream.concat(balances, ranges).toArray());
        });
  }

  private static double[] g16States(double[] x) {
    double[] y = new double[18];
    y[1] = x[2] + x[3] + 41.6;
    y[2] = 12 + 12.5 / (0.024 * x[4] - 4.62);
    y[3] =
        x[1]
            * (3.535e-4 * x[1] + 0.5311 + 0.08705 * y[2])
            / (78 + x[1] * (0.052 + 0.002377 * y[2]));
    y[4] = 19 * y[3];
    double rest = x[1] - y[3];
    y[5] =
        (rest - y[4])
            * (0.95
                - (rest * (0.04782 + 0.1956 * rest / x[2]) + 0.6376 * y[4] + 1.594 * y[3])
                    / (100 * x[2]));
    y[6] = rest - y[4] - y[5];
    y[7] = 0.995 * (y[4] + y[5]) / y[1];
    y[8] = 0.995 * (y[4] + y[5]) / 3798;
    y[9] = 0.321 * y[1] + 96.82 / (y[7] - 0.0663 * y[7] / y[8] - 0.3153);
    y[10] = 2.29 * y[3] + 1.258 * y[4] + 1.29 * y[5] + 1.71 * y[6];
    y[11] = 1.71 * x[1] + 0.58 * y[3] - 0.452 * y[4];
    double load = 0.995 * y[10] + 1998;
    y[12] = x[1] * (12.3 / 752.3 + 1.75 * 0.995 * y[2] / load);
    y[13] = load - 1.75 * y[2];
    y[14] = 3623 + 64.4 * x[2] + 58.4 * x[3] + 146312 / (y[9] + x[5]);
    y[15] = y[13] / (0.995 * y[10] + 60.8 * x[2] + 48 * x[4] - 0.1121 * y[14] - 5095);
    y[16] = 148000 - 331000 * y[15] + y[13] * (40 - 61 * y[15]);
    y[17] = 1.413e7 - 1328 * y[10] - 531 * y[11] + (2324 * y[10] - 2.874e7 * y[2]) / load;
    return y;
  }

  /** Twelve substances, each in a liquid (x₁ to x₁₂) and a vapour (x₁₃ to x₂₄). */
  static PublishedProblem g20() {
    double[] a = {0.0693, 0.0577, 0.05, 0.2, 0.26, 0.55, 0.06, 0.1, 0.12, 0.18, 0.1, 0.09};
    double[] b = {
      44.094, 58.12, 58.12, 137.4, 120.9, 170.9, 62.501, 84.94, 133.425, 82.507, 46.07, 60.097
    };
    double[] c = {123.7, 31.7, 45.7, 14.7, 84.7, 27.7, 49.7, 7.1, 2.1, 17.7, 0.85, 0.64};
    double[] d = {31.244, 36.12, 34.784, 92.7, 82.7, 91.6, 56.708, 82.7, 80.8, 64.517, 49.4, 49.1};
    double[] e = {0.1, 0.3, 0.4, 0.3, 0.6, 0.3};
    int[] limited = {1, 2, 3, 7, 8, 9};
    return new PublishedProblem(
        "G20",
        0.09673730057517302,
        all(24, 0),
        all(24, 10),
        6,
        14,
        x -> {
          double total = sum(1, 24, i -> x[i]);
          double liquid = sum(0, 11, i -> x[i + 1] / b[i]);
          double vapour = sum(0, 11, i -> x[i + 13] / b[i]);
          DoubleStream.Builder values = DoubleStream.builder();
          IntStream.range(0, 6)
              .forEach(k -> values.add((x[limited[k]] + x[limited[k] + 12]) / (total + e[k])));
          IntStream.range(0, 12)
              .forEach(
                  i -> values.add((x[i + 13] / vapour - c[i] * x[i + 1] / (40 * liquid)) / b[i]));
          values
              .add(total - 1)
              .add(sum(0, 11, i -> x[i + 1] / d[i]) + 0.7302 * 530 * 14.7 / 40 * vapour - 1.671);
          return Outcome.of(
              sum(0, 11, i -> a[i] * (x[i + 1] + x[i + 13])), values.build().toArray());
        });
  }

  static PublishedProblem g21() {
    return new PublishedProblem(
        "G21",
        193.78692525013108,
        at(0, 0, 0, 100, 6.3, 5.9, 4.5),
        at(1000, 40, 40, 300, 6.7, 6.4, 6.25),
        1,
        5,
        x ->
            Outcome.of(
                x[1],
                35 * (Math.pow(x[2], 0.6) + Math.pow(x[3], 0.6)) - x[1],
                (x[4] - 300) * (x[3] + 25 * (x[6] - x[5])),
                x[2] * (100 - x[4]) + 155.365 * x[4] + 25 * x[7] * (100 - x[4]) - 15536.5,
                Math.log(900 - x[4]) - x[5],
                Math.log(x[4] + 300) - x[6],
                Math.log(700 - 2 * x[4]) - x[7]));
  }

  static PublishedProblem g22() {
    return new PublishedProblem(
        "G22",
        236.43097550400105,
        at(
            0, 0, 0, 0, 0, 0, 0, 100, 100, 100.01, 100, 100, 0, 0, 0, 0.01, 0.01, -4.7, -4.7, -4.7,
            -4.7, -4.7),
        at(
            2e4, 1e6, 1e6, 1e6, 4e7, 4e7, 4e7, 299.99, 399.99, 300, 400, 600, 500, 500, 500, 300,
            400, 6.25, 6.25, 6.25, 6.25, 6.25),
        1,
        19,
        x ->
            Outcome.of(
                x[1],
                sum(2, 4, i -> Math.pow(x[i], 0.6)) - x[1],
                x[5] - 1e5 * x[8] + 1e7,
                x[6] + 1e5 * (x[8] - x[9]),
                x[7] + 1e5 * x[9] - 5e7,
                x[5] + 1e5 * x[10] - 3.3e7,
                x[6] + 1e5 * x[11] - 4.4e7,
                x[7] + 1e5 * x[12] - 6.6e7,
                x[5] - 120 * x[2] * x[13],
                x[6] - 80 * x[3] * x[14],
                x[7] - 40 * x[4] * x[15],
                x[8] - x[11] + x[16],
                x[9] - x[12] + x[17],
                Math.log(x[10] - 100) - x[18],
                Math.log(300 - x[8]) - x[19],
                Math.log(x[16]) - x[20],
                Math.log(400 - x[9]) - x[21],
                Math.log(x[17]) - x[22],
                400 - x[8] - x[10] + x[13] * (x[18] - x[19]),
                400 + x[8] - x[9] - x[11] + x[14] * (x[20] - x[21]),
                100 + x[9] - x[12] + x[15] * (x[22] - 4.60517)));
  }

  /** Haverly's pooling problem. */
  static PublishedProblem g23() {
    return new PublishedProblem(
        "G23",
        -400,
        at(0, 0, 0, 0, 0, 0, 0, 0, 0.01),
        at(300, 300, 100, 200, 100, 300, 100, 200, 0.03),
        2,
        4,
        x ->
            Outcome.of(
                6 * x[1] + 16 * x[2] + 10 * (x[6] + x[7]) - 9 * x[5] - 15 * x[8],
                x[9] * x[3] + 0.02 * x[6] - 0.025 * x[5],
                x[9] * x[4] + 0.02 * x[7] - 0.015 * x[8],
                x[1] + x[2] - x[3] - x[4],
                0.03 * x[1] + 0.01 * x[2] - x[9] * (x[3] + x[4]),
                x[3] + x[6] - x[5],
                x[4] + x[7] - x[8]));
  }
}
