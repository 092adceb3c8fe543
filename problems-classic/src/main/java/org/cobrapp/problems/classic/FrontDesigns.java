package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Formulas.at;
import static org.cobrapp.problems.classic.Formulas.cube;
import static org.cobrapp.problems.classic.Formulas.sq;
import static org.cobrapp.problems.classic.Formulas.sum;
import static org.cobrapp.task.Constraint.atLeast;
import static org.cobrapp.task.Constraint.atMost;
import static org.cobrapp.task.Constraint.inequality;

import java.util.List;
import org.cobrapp.task.Outcome;

/** Design problems with several objectives, in the variants of de Winter et al. (2021). */
final class FrontDesigns {
  private FrontDesigns() {}

  /** The joint's drop and the two areas give the volume and the long bar's stress. */
  static PublishedProblem twoBarTruss() {
    return new PublishedProblem(
        "Two-bar truss",
        2,
        at(1, 0.0005, 0.0005),
        at(3, 0.05, 0.05),
        List.of(atMost("volume", 0.1), atMost("stress1", 1e5), atMost("stress2", 1e5)),
        x -> {
          double length1 = Math.hypot(4, x[1]);
          double length2 = Math.hypot(1, x[1]);
          double volume = x[2] * length1 + x[3] * length2;
          double stress1 = 20 * length1 / x[1] / x[2];
          return Outcome.of(at(volume, stress1), volume, stress1, 80 * length2 / x[1] / x[3]);
        });
  }

  /** Ray and Liew (2002): the cost and the deflection. */
  static PublishedProblem weldedBeam() {
    return new PublishedProblem(
        "Welded beam",
        2,
        at(0.125, 0.1, 0.1, 0.125),
        at(5, 10, 10, 5),
        List.of(
            atMost("shear", 13_600),
            atMost("bending", 30_000),
            inequality("weld"),
            atLeast("buckling", WeldedBeam.LOAD)),
        x -> {
          WeldedBeam beam = new WeldedBeam(x[1], x[2], x[3], x[4]);
          return Outcome.of(
              at(beam.cost(), beam.deflection()),
              beam.shear(),
              beam.bending(),
              x[1] - x[4],
              beam.buckling());
        });
  }

  /**
   * Ray and Liew (2002): the inner and the outer radius, the force and the number of friction faces
   * give the mass and the time to stop.
   */
  static PublishedProblem discBrake() {
    return new PublishedProblem(
        "Disc brake",
        2,
        at(55, 75, 500, 2),
        at(80, 110, 3000, 20),
        List.of(
            atLeast("ring", 20),
            atMost("length", 30),
            atMost("pressure", 0.4),
            atMost("temperature", 1),
            atLeast("torque", 900)),
        x -> {
          double ring = x[2] == x[1] ? 1e-9 : x[2] - x[1]; // equal radii are a pole inside the box
          double squares = ring * (x[1] + x[2]);
          double arm = (sq(x[1]) + x[1] * x[2] + sq(x[2])) / (x[1] + x[2]);
          double grip = x[3] * x[4] * arm;
          return Outcome.of(
              at(4.9e-5 * squares * (x[4] - 1), 9.82e6 / grip),
              ring,
              2.5 * (x[4] + 1),
              x[3] / (3.14 * squares),
              2.22e-3 * x[3] * arm / squares,
              2.66e-2 * grip);
        });
  }

  /** Golinski (1973): the weight and the first shaft's stress. */
  static PublishedProblem speedReducer() {
    return new PublishedProblem(
        "Speed reducer",
        2,
        at(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5),
        at(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5),
        List.of(
            atMost("bending", 1 / 27.0),
            atMost("contact", 1 / 397.5),
            atMost("deflection1", 1 / 1.93),
            atMost("deflection2", 1 / 1.93),
            atMost("pitch", 40),
            atMost("widest", 12),
            atLeast("narrowest", 5),
            atLeast("room1", 1.9),
            atLeast("room2", 1.9),
            atMost("stress1", 1300),
            atMost("stress2", 1100)),
        x -> {
          double pitch = x[2] * x[3];
          double gears = 0.7854 * x[1] * sq(x[2]) * (sq(x[3]) / 0.3 + 14.933 * x[3] - 43.0934);
          double shafts =
              sum(6, 7, i -> sq(x[i]) * (7.477 * x[i] + 0.7854 * x[i - 2] - 1.508 * x[1]));
          double stress1 = 10 * Math.sqrt(sq(745 * x[4] / pitch) + 1.69e7) / cube(x[6]);
          double stress2 = 10 * Math.sqrt(sq(745 * x[5] / pitch) + 1.575e8) / cube(x[7]);
          return Outcome.of(
              at(gears + shafts, stress1),
              1 / (x[1] * x[2] * pitch),
              1 / (x[1] * sq(pitch)),
              cube(x[4]) / pitch / sq(sq(x[6])),
              cube(x[5]) / pitch / sq(sq(x[7])),
              pitch,
              x[1] / x[2],
              x[1] / x[2],
              x[4] - 1.5 * x[6],
              x[5] - 1.1 * x[7],
              stress1,
              stress2);
        });
  }

  /**
   * Jain and Deb (2014): seven gauges give a car's weight and, in a side impact, the force on the
   * pelvis and the mean of the pillar's and the door's velocity.
   */
  static PublishedProblem carSide() {
    return new PublishedProblem(
        "Car side",
        3,
        at(0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4),
        at(1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2),
        List.of(
            atMost("abdomen", 1),
            atMost("upper-chest", 0.32),
            atMost("middle-chest", 0.32),
            atMost("lower-chest", 0.32),
            atMost("upper-rib", 32),
            atMost("middle-rib", 32),
            atMost("lower-rib", 32),
            atMost("pelvis", 4),
            atMost("pillar", 9.9),
            atMost("door", 15.7)),
        x -> {
          double[] unitWeights = at(4.9, 6.67, 6.98, 4.01, 1.78, 1e-5, 2.73);
          double pelvis = 4.72 - x[4] / 2 - 0.19 * x[2] * x[3];
          double pillar = 10.58 - x[2] * (0.674 * x[1] + 0.67275);
          double door = 16.45 - 0.489 * x[3] * x[7] - 0.843 * x[5] * x[6];
          return Outcome.of(
              at(1.98 + sum(1, 7, i -> unitWeights[i - 1] * x[i]), pelvis, (pillar + door) / 2),
              1.16 - 0.3717 * x[2] * x[4] - 0.0092928 * x[3],
              0.261
                  - x[1] * (0.0159 * x[2] + 0.06486)
                  - 0.019 * x[2] * x[7]
                  + 0.0144 * x[3] * x[5]
                  + 0.0154464 * x[6],
              0.214
                  - 0.0587118 * x[1]
                  + x[2] * (0.03099 * x[6] - 0.018 * (x[2] + x[7]))
                  + 0.030408 * x[3]
                  + x[5] * (0.00817 - 0.00364 * x[6]),
              0.74 + x[2] * (0.227 * x[2] - 0.61) - 0.031296 * x[3] - 0.031872 * x[7],
              28.98 - 4.2 * x[1] * x[2] + 3.818 * x[3] + 1.27296 * x[6] - 2.68065 * x[7],
              35.31728 - x[2] * (5.057 * x[1] + 3.795) + 2.95 * x[3] - 3.4431 * x[7],
              46.36 - 4.4505 * x[1] - 9.9 * x[2],
              pelvis,
              pillar,
              door);
        });
  }

  /**
   * Parsons and Scott (2004): the cost of carrying a tonne, the light weight, and minus the cargo
   * of a year.
   */
  static PublishedProblem ship() {
    return new PublishedProblem(
        "Ship",
        3,
        at(150, 25, 12, 8, 14, 0.63),
        at(274.32, 32.31, 22, 11.71, 18, 0.75),
        List.of(
            atLeast("length-to-beam", 6),
            atMost("length-to-depth", 15),
            atMost("length-to-draft", 19),
            inequality("draft"),
            atMost("freeboard", 0.7),
            atLeast("least-deadweight", 3000),
            atMost("most-deadweight", 500_000),
            atMost("froude", 0.32),
            inequality("stability")),
        x -> {
          BulkCarrier ship = new BulkCarrier(x[1], x[2], x[3], x[4], x[5], x[6]);
          double deadweight = ship.deadweight();
          double cargo = ship.annualCargo();
          return Outcome.of(
              at(ship.annualCost() / cargo, ship.lightWeight(), -cargo),
              x[1] / x[2],
              x[1] / x[3],
              x[1] / x[4],
              x[4] - 0.45 * Math.pow(deadweight, 0.31),
              x[4] - 0.7 * x[3],
              deadweight,
              deadweight,
              ship.froudeNumber(),
              0.07 * x[2] - ship.metacentricHeight());
        });
  }
}
