package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Definition.all;
import static org.cobrapp.problems.classic.Definition.at;
import static org.cobrapp.problems.classic.Definition.cube;
import static org.cobrapp.problems.classic.Definition.sq;

import java.util.List;
import java.util.Set;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;

/**
 * Six design problems, numbered from 1: the pressure vessel, the same with plates in steps of 1/16
 * inch, the welded beam, the tension spring, the speed reducer and the three-bar truss. An instance
 * is a random start.
 */
public final class Engineering {
  private static final double PLATE_STEP = 0.0625;

  private Engineering() {}

  /** Returns the suite. */
  public static Suite suite() {
    return new Catalogue(
        "engineering",
        List.of(vessel(), steppedVessel(), weldedBeam(), spring(), speedReducer(), truss()));
  }

  /**
   * Returns a problem, such as {@code engineering_welded-beam_i01}.
   *
   * @param number 1 to 6
   * @param instance 1 or more
   * @throws InvalidInputException if one is out of range
   */
  public static ConstrainedProblem of(int number, int instance) {
    return suite().problem(number, 0, instance);
  }

  /**
   * Sandgren (1990): the shell's and the heads' thickness, the radius and the length, in inches.
   */
  private static Definition vessel() {
    return new Definition(
        "Pressure vessel",
        5885.332773616459,
        at(PLATE_STEP, PLATE_STEP, 10, 10),
        at(99 * PLATE_STEP, 99 * PLATE_STEP, 200, 200),
        4,
        0,
        x -> vessel(x[1], x[2], x[3], x[4]));
  }

  /** The thicknesses count steps. */
  private static Definition steppedVessel() {
    return new Definition(
        "Integer pressure vessel",
        6059.714335048436,
        at(1, 1, 10, 10),
        at(99, 99, 200, 200),
        4,
        0,
        x -> vessel(PLATE_STEP * x[1], PLATE_STEP * x[2], x[3], x[4]),
        Set.of(1, 2));
  }

  private static Outcome vessel(double shell, double head, double radius, double length) {
    double cost =
        0.6224 * shell * radius * length
            + 1.7781 * head * sq(radius)
            + sq(shell) * (3.1661 * length + 19.84 * radius);
    double volume = Math.PI * sq(radius) * (length + 4 * radius / 3);
    return Outcome.of(
        cost, 0.0193 * radius - shell, 0.00954 * radius - head, 1_296_000 - volume, length - 240);
  }

  /**
   * Ragsdell and Phillips (1976), as Coello (2000) states it: the weld's size and length, the bar's
   * height and width.
   */
  private static Definition weldedBeam() {
    double load = 6000;
    double span = 14;
    double young = 30e6;
    double shearModulus = 12e6;
    return new Definition(
        "Welded beam",
        1.724852308597366,
        all(4, 0.1),
        at(2, 10, 10, 2),
        7,
        0,
        x -> {
          double arm = Math.hypot(x[2], x[1] + x[3]) / 2;
          double polarMoment =
              2 * Math.sqrt(2) * x[1] * x[2] * (sq(x[2]) / 12 + sq(x[1] + x[3]) / 4);
          double direct = load / (Math.sqrt(2) * x[1] * x[2]);
          double torsion = load * (span + x[2] / 2) * arm / polarMoment;
          double shear = Math.sqrt(sq(direct) + direct * torsion * x[2] / arm + sq(torsion));
          double bending = 6 * load * span / (x[4] * sq(x[3]));
          double deflection = 4 * load * cube(span) / (young * cube(x[3]) * x[4]);
          double buckling =
              4.013
                  * young
                  * x[3]
                  * cube(x[4])
                  / (6 * sq(span))
                  * (1 - x[3] / (4 * span) * Math.sqrt(young / shearModulus));
          double barCost = 0.04811 * x[3] * x[4] * (span + x[2]);
          return Outcome.of(
              1.10471 * sq(x[1]) * x[2] + barCost,
              shear - 13_600,
              bending - 30_000,
              x[1] - x[4],
              0.10471 * sq(x[1]) + barCost - 5,
              0.125 - x[1],
              deflection - 0.25,
              load - buckling);
        });
  }

  /**
   * Belegundu (1982) and Arora (1989): the wire's diameter, the coil's, and the number of coils.
   */
  private static Definition spring() {
    return new Definition(
        "Tension spring",
        0.012665232788319,
        at(0.05, 0.25, 2),
        at(2, 1.3, 15),
        4,
        0,
        x ->
            Outcome.of(
                (x[3] + 2) * x[2] * sq(x[1]),
                1 - cube(x[2]) * x[3] / (71_785 * sq(sq(x[1]))),
                x[2] * (4 * x[2] - x[1]) / (12_566 * cube(x[1]) * (x[2] - x[1]))
                    + 1 / (5108 * sq(x[1]))
                    - 1,
                1 - 140.45 * x[1] / (sq(x[2]) * x[3]),
                (x[1] + x[2]) / 1.5 - 1));
  }

  /**
   * Golinski (1973), with x₅ ≥ 7.3. The number of teeth, x₃, is left real: it is 17 at the optimum.
   */
  private static Definition speedReducer() {
    return new Definition(
        "Speed reducer",
        2994.47106614682,
        at(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5),
        at(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5),
        11,
        0,
        x -> {
          double pitch = x[2] * x[3];
          double weight =
              0.7854 * x[1] * sq(x[2]) * (3.3333 * sq(x[3]) + 14.9334 * x[3] - 43.0934)
                  - 1.508 * x[1] * (sq(x[6]) + sq(x[7]))
                  + 7.4777 * (cube(x[6]) + cube(x[7]))
                  + 0.7854 * (x[4] * sq(x[6]) + x[5] * sq(x[7]));
          return Outcome.of(
              weight,
              27 / (x[1] * x[2] * pitch) - 1,
              397.5 / (x[1] * sq(pitch)) - 1,
              1.93 * cube(x[4]) / (pitch * sq(sq(x[6]))) - 1,
              1.93 * cube(x[5]) / (pitch * sq(sq(x[7]))) - 1,
              Math.sqrt(sq(745 * x[4] / pitch) + 16.9e6) / (110 * cube(x[6])) - 1,
              Math.sqrt(sq(745 * x[5] / pitch) + 157.5e6) / (85 * cube(x[7])) - 1,
              pitch / 40 - 1,
              5 * x[2] / x[1] - 1,
              x[1] / (12 * x[2]) - 1,
              (1.5 * x[6] + 1.9) / x[4] - 1,
              (1.1 * x[7] + 1.9) / x[5] - 1);
        });
  }

  /**
   * Nowacki (1974): the outer bars' section and the middle one's. The stresses are undefined at x₁
   * = 0.
   */
  private static Definition truss() {
    double root2 = Math.sqrt(2);
    return new Definition(
        "Three-bar truss",
        100 * (root2 + Math.sqrt(1.5)),
        all(2, 0),
        all(2, 1),
        3,
        0,
        x -> {
          double stiffness = x[1] * (root2 * x[1] + 2 * x[2]);
          return Outcome.of(
              100 * (2 * root2 * x[1] + x[2]),
              2 * (root2 * x[1] + x[2]) / stiffness - 2,
              2 * x[2] / stiffness - 2,
              2 / (x[1] + root2 * x[2]) - 2);
        });
  }
}
