package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Formulas.all;
import static org.cobrapp.problems.classic.Formulas.at;
import static org.cobrapp.problems.classic.Formulas.cube;
import static org.cobrapp.problems.classic.Formulas.sq;
import static org.cobrapp.problems.classic.Formulas.sum;
import static org.cobrapp.problems.classic.PublishedProblem.reals;
import static org.cobrapp.task.Constraint.atLeast;
import static org.cobrapp.task.Constraint.atMost;
import static org.cobrapp.task.Constraint.inequality;

import java.util.List;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Variable;

/** Design problems with one objective, whose responses have closed forms. */
final class TextbookDesigns {
  private static final double PLATE_STEP = 0.0625;

  /** The least cost of the pressure vessel with plates in steps. */
  private static final double STEPPED_VESSEL = 6059.714335048436;

  private static final List<Constraint> VESSEL_LIMITS =
      List.of(inequality("g1"), inequality("g2"), atLeast("g3", 1_296_000), atMost("g4", 240));

  private TextbookDesigns() {}

  /**
   * Sandgren (1990): the shell's and the heads' thickness, the radius and the length, in inches.
   */
  static PublishedProblem vessel() {
    return new PublishedProblem(
        "Pressure vessel",
        5885.332773616459,
        reals(at(PLATE_STEP, PLATE_STEP, 10, 10), at(99 * PLATE_STEP, 99 * PLATE_STEP, 200, 200)),
        VESSEL_LIMITS,
        x -> vessel(x[1], x[2], x[3], x[4]));
  }

  /** The thicknesses count steps. */
  static PublishedProblem integerVessel() {
    return new PublishedProblem(
        "Integer pressure vessel",
        STEPPED_VESSEL,
        List.of(
            Variable.integer("x1", 1, 99),
            Variable.integer("x2", 1, 99),
            Variable.real("x3", 10, 200),
            Variable.real("x4", 10, 200)),
        VESSEL_LIMITS,
        x -> vessel(PLATE_STEP * x[1], PLATE_STEP * x[2], x[3], x[4]));
  }

  /** The thicknesses are in inches, and have steps. */
  static PublishedProblem steppedVessel() {
    return new PublishedProblem(
        "Pressure vessel",
        STEPPED_VESSEL,
        List.of(
            Variable.stepped("x1", PLATE_STEP, 99 * PLATE_STEP, PLATE_STEP),
            Variable.stepped("x2", PLATE_STEP, 99 * PLATE_STEP, PLATE_STEP),
            Variable.real("x3", 10, 200),
            Variable.real("x4", 10, 200)),
        VESSEL_LIMITS,
        x -> vessel(x[1], x[2], x[3], x[4]));
  }

  private static Outcome vessel(double shell, double head, double radius, double length) {
    double cost =
        0.6224 * shell * radius * length
            + 1.7781 * head * sq(radius)
            + sq(shell) * (3.1661 * length + 19.84 * radius);
    double volume = Math.PI * sq(radius) * (length + 4 * radius / 3);
    return Outcome.of(cost, 0.0193 * radius - shell, 0.00954 * radius - head, volume, length);
  }

  /**
   * Ragsdell and Phillips (1976), as Coello (2000) states it: the weld's size and length, the bar's
   * height and width.
   */
  static PublishedProblem weldedBeam() {
    return new PublishedProblem(
        "Welded beam",
        1.724852308597366,
        reals(all(4, 0.1), at(2, 10, 10, 2)),
        List.of(
            atMost("g1", 13_600),
            atMost("g2", 30_000),
            inequality("g3"),
            atMost("g4", 5),
            atLeast("g5", 0.125),
            atMost("g6", 0.25),
            atLeast("g7", WeldedBeam.LOAD)),
        x -> {
          WeldedBeam beam = new WeldedBeam(x[1], x[2], x[3], x[4]);
          return Outcome.of(
              beam.cost(),
              beam.shear(),
              beam.bending(),
              x[1] - x[4],
              0.10471 * sq(x[1]) + beam.barCost(),
              x[1],
              beam.deflection(),
              beam.buckling());
        });
  }

  /**
   * Belegundu (1982) and Arora (1989): the wire's diameter, the coil's, and the number of coils.
   */
  static PublishedProblem spring() {
    return new PublishedProblem(
        "Tension spring",
        0.012665232788319,
        reals(at(0.05, 0.25, 2), at(2, 1.3, 15)),
        List.of(atLeast("g1", 1), atMost("g2", 1), atLeast("g3", 1), atMost("g4", 1)),
        x ->
            Outcome.of(
                (x[3] + 2) * x[2] * sq(x[1]),
                cube(x[2]) * x[3] / (71_785 * sq(sq(x[1]))),
                x[2] * (4 * x[2] - x[1]) / (12_566 * cube(x[1]) * (x[2] - x[1]))
                    + 1 / (5108 * sq(x[1])),
                140.45 * x[1] / (sq(x[2]) * x[3]),
                (x[1] + x[2]) / 1.5));
  }

  /**
   * Golinski (1973), with x₅ ≥ 7.3. The number of teeth, x₃, is left real: it is 17 at the optimum.
   */
  static PublishedProblem speedReducer() {
    return new PublishedProblem(
        "Speed reducer",
        2994.47106614682,
        reals(at(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5), at(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5)),
        PublishedProblem.atMost(11, 1),
        x -> {
          double pitch = x[2] * x[3];
          double weight =
              0.7854 * x[1] * sq(x[2]) * (3.3333 * sq(x[3]) + 14.9334 * x[3] - 43.0934)
                  - 1.508 * x[1] * (sq(x[6]) + sq(x[7]))
                  + 7.4777 * (cube(x[6]) + cube(x[7]))
                  + 0.7854 * (x[4] * sq(x[6]) + x[5] * sq(x[7]));
          return Outcome.of(
              weight,
              27 / (x[1] * x[2] * pitch),
              397.5 / (x[1] * sq(pitch)),
              1.93 * cube(x[4]) / (pitch * sq(sq(x[6]))),
              1.93 * cube(x[5]) / (pitch * sq(sq(x[7]))),
              Math.sqrt(sq(745 * x[4] / pitch) + 16.9e6) / (110 * cube(x[6])),
              Math.sqrt(sq(745 * x[5] / pitch) + 157.5e6) / (85 * cube(x[7])),
              pitch / 40,
              5 * x[2] / x[1],
              x[1] / (12 * x[2]),
              (1.5 * x[6] + 1.9) / x[4],
              (1.1 * x[7] + 1.9) / x[5]);
        });
  }

  /**
   * Nowacki (1974): the outer bars' section and the middle one's. The stresses are undefined at x₁
   * = 0.
   */
  static PublishedProblem threeBarTruss() {
    double root2 = Math.sqrt(2);
    return new PublishedProblem(
        "Three-bar truss",
        100 * (root2 + Math.sqrt(1.5)),
        reals(all(2, 0), all(2, 1)),
        PublishedProblem.atMost(3, 2),
        x -> {
          double stiffness = x[1] * (root2 * x[1] + 2 * x[2]);
          return Outcome.of(
              100 * (2 * root2 * x[1] + x[2]),
              2 * (root2 * x[1] + x[2]) / stiffness,
              2 * x[2] / stiffness,
              2 / (x[1] + root2 * x[2]));
        });
  }

  /**
   * Vanderplaats (1984): the widths and then the heights of five segments, from the wall, in cm.
   * The limits are on each segment's stress, on its height over its width, and on the tip's
   * deflection.
   */
  static PublishedProblem steppedCantilever() {
    int segments = 5;
    double length = 100;
    double load = 50_000;
    double young = 2e7;
    return new PublishedProblem(
        "Stepped cantilever",
        63108.747986493,
        reals(at(1, 1, 1, 1, 1, 30, 30, 30, 30, 30), at(5, 5, 5, 5, 5, 65, 65, 65, 65, 65)),
        PublishedProblem.atMost(2 * segments + 1, 1),
        x -> {
          double[] ratios = new double[2 * segments + 1];
          double deflection = 0;
          for (int i = 1; i <= segments; i++) {
            double height = x[segments + i];
            double inertia = x[i] * cube(height) / 12;
            double arm = (segments + 1 - i) * length;
            ratios[i - 1] = load * arm * height / (2 * inertia) / 14_000;
            ratios[segments + i - 1] = height / x[i] / 20;
            deflection += load * (cube(arm) - cube(arm - length)) / (3 * young * inertia);
          }
          ratios[2 * segments] = deflection / 2.7;
          return Outcome.of(length * sum(1, segments, i -> x[i] * x[segments + i]), ratios);
        });
  }
}
