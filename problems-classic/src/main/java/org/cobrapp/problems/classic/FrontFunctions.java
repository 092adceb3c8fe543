package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Formulas.all;
import static org.cobrapp.problems.classic.Formulas.at;
import static org.cobrapp.problems.classic.Formulas.cube;
import static org.cobrapp.problems.classic.Formulas.sq;
import static org.cobrapp.problems.classic.Formulas.sum;
import static org.cobrapp.task.Constraint.atLeast;
import static org.cobrapp.task.Constraint.atMost;

import java.util.List;
import org.cobrapp.task.Outcome;

/** Test functions with several objectives. */
final class FrontFunctions {
  /** The variables of those that have any number. */
  private static final int SIZE = 6;

  private FrontFunctions() {}

  /** Binh and Korn (1997). */
  static PublishedProblem bnh() {
    return new PublishedProblem(
        "BNH",
        2,
        at(0, 0),
        at(5, 3),
        List.of(atMost("g1", 25), atLeast("g2", 7.7)),
        x ->
            Outcome.of(
                at(4 * (sq(x[1]) + sq(x[2])), sq(x[1] - 5) + sq(x[2] - 5)),
                sq(x[1] - 5) + sq(x[2]),
                sq(x[1] - 8) + sq(x[2] + 3)));
  }

  /** Srinivas and Deb (1994). */
  static PublishedProblem srn() {
    return new PublishedProblem(
        "SRN",
        2,
        all(2, -20),
        all(2, 20),
        List.of(atMost("g1", 225), atMost("g2", -10)),
        x ->
            Outcome.of(
                at(sq(x[1] - 2) + sq(x[2] - 1) + 2, 9 * x[1] - sq(x[2] - 1)),
                sq(x[1]) + sq(x[2]),
                x[1] - 3 * x[2]));
  }

  /** Tanaka (1995): the front is parts of a wavy circle. */
  static PublishedProblem tnk() {
    return new PublishedProblem(
        "TNK",
        2,
        all(2, 0),
        all(2, Math.PI),
        List.of(atLeast("g1", 1), atMost("g2", 0.5)),
        x -> {
          double wave = 0.1 * Math.cos(16 * Math.atan2(x[1], x[2]));
          return Outcome.of(
              at(x[1], x[2]), sq(x[1]) + sq(x[2]) - wave, sq(x[1] - 0.5) + sq(x[2] - 0.5));
        });
  }

  /** Constr-Ex of Deb (2001). */
  static PublishedProblem cexp() {
    return new PublishedProblem(
        "CEXP",
        2,
        at(0.1, 0),
        at(1, 5),
        List.of(atLeast("g1", 6), atLeast("g2", 1)),
        x -> Outcome.of(at(x[1], (x[2] + 1) / x[1]), 9 * x[1] + x[2], 9 * x[1] - x[2]));
  }

  /**
   * Deb, Pratap and Meyarivan (2001). Constraint j is f₂ ≥ a_j exp(−b_j f₁). It crosses the curve
   * before it at f₁ = j / 3, and starts halfway between that curve's start and the crossing.
   */
  static PublishedProblem ctp1() {
    double a1 = (1 + Math.exp(-1.0 / 3)) / 2;
    double b1 = 3 * Math.log(a1) + 1;
    double a2 = a1 * (1 + Math.exp(-2 * b1 / 3)) / 2;
    double b2 = 1.5 * Math.log(a2 / a1) + b1;
    return new PublishedProblem(
        "CTP1",
        2,
        all(2, 0),
        all(2, 1),
        PublishedProblem.atMost(2, 0),
        x -> {
          double distance = 1 + x[2];
          double f2 = distance * Math.exp(-x[1] / distance);
          return Outcome.of(
              at(x[1], f2), a1 * Math.exp(-b1 * x[1]) - f2, a2 * Math.exp(-b2 * x[1]) - f2);
        });
  }

  /** Osyczka and Kundu (1995): the front has five pieces, each with other active constraints. */
  static PublishedProblem osy() {
    return new PublishedProblem(
        "OSY",
        2,
        at(0, 0, 1, 0, 1, 0),
        at(10, 10, 5, 6, 5, 10),
        List.of(
            atLeast("g1", 2),
            atMost("g2", 6),
            atMost("g3", 2),
            atMost("g4", 2),
            atMost("g5", 4),
            atLeast("g6", 4)),
        x -> {
          double spread =
              25 * sq(x[1] - 2) + sq(x[2] - 2) + sq(x[3] - 1) + sq(x[4] - 4) + sq(x[5] - 1);
          return Outcome.of(
              at(-spread, sum(1, 6, i -> sq(x[i]))),
              x[1] + x[2],
              x[1] + x[2],
              x[2] - x[1],
              x[1] - 3 * x[2],
              sq(x[3] - 3) + x[4],
              sq(x[5] - 3) + x[6]);
        });
  }

  /** Jain and Deb (2014), with α = 1 in place of 100. The front is the border of two ellipses. */
  static PublishedProblem c3dtlz4() {
    return new PublishedProblem(
        "C3DTLZ4",
        2,
        all(SIZE, 0),
        all(SIZE, 1),
        List.of(atLeast("g1", 1), atLeast("g2", 1)),
        x -> {
          double radius = 1 + sum(2, SIZE, i -> sq(x[i] - 0.5));
          double angle = Math.PI / 2 * x[1];
          double[] f = at(radius * Math.cos(angle), radius * Math.sin(angle));
          return Outcome.of(f, sq(f[0] / 2) + sq(f[1]), sq(f[0]) + sq(f[1] / 2));
        });
  }

  /** Ma and Wang (2019): many local fronts. */
  static PublishedProblem mw2() {
    return new PublishedProblem(
        "MW2",
        2,
        all(SIZE, 0),
        all(SIZE, 1),
        PublishedProblem.atMost(1, 0),
        x -> {
          double distance = multimodalDistance(x);
          double along = Math.sqrt(2) * (distance - 2 * x[1]);
          return Outcome.of(
              at(x[1], distance - x[1]),
              distance - 1 - Math.pow(Math.sin(3 * Math.PI * along), 8) / 2);
        });
  }

  /** Ma and Wang (2019): a narrow feasible band. */
  static PublishedProblem mw3() {
    return new PublishedProblem(
        "MW3",
        2,
        all(SIZE, 0),
        all(SIZE, 1),
        PublishedProblem.atMost(2, 0),
        x -> {
          double distance = linkedDistance(x, 2);
          double along = Math.sqrt(2) * (distance - 2 * x[1]);
          double wave = sq(Math.sin(0.75 * Math.PI * along));
          return Outcome.of(
              at(x[1], distance - x[1]),
              distance - 1.05 - 0.45 * cube(wave),
              0.85 + 0.3 * wave - distance);
        });
  }

  /** Ma and Wang (2019): a front in four patches. */
  static PublishedProblem mw14() {
    return new PublishedProblem(
        "MW14",
        3,
        all(SIZE, 0),
        all(SIZE, 1.5),
        PublishedProblem.atMost(1, 0),
        x -> {
          double waves = sum(1, 2, i -> 1.5 * Math.sin(1.1 * Math.PI * sq(x[i])));
          double f3 = linkedDistance(x, 3) * (sum(1, 2, i -> 6 - Math.exp(x[i])) - waves) / 2;
          double ceiling = (sum(1, 2, i -> 5.1 - x[i] - sq(x[i]) / 2) - waves) / 2;
          return Outcome.of(at(x[1], x[2], f3), f3 - ceiling);
        });
  }

  /** Ma and Wang's g₂, which is 1 at best. */
  private static double multimodalDistance(double[] x) {
    return 1
        + sum(
            2,
            SIZE,
            i -> {
              double z = -Math.expm1(-10 * sq(x[i] - (i - 1.0) / SIZE));
              return sq(z) / (10 * SIZE) + 1.5 * (1 - Math.cos(2 * Math.PI * z));
            });
  }

  /**
   * Their g₃, in which each variable from the first has a best value that depends on the one
   * before.
   */
  private static double linkedDistance(double[] x, int first) {
    return 1 + 2 * sum(first, SIZE, i -> sq(x[i] - 1 + sq(x[i - 1] - 0.5)));
  }
}
