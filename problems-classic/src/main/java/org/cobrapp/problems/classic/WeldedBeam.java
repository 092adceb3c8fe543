package org.cobrapp.problems.classic;

import static org.cobrapp.problems.classic.Formulas.cube;
import static org.cobrapp.problems.classic.Formulas.sq;

/**
 * Ragsdell and Phillips's (1976) steel bar, welded to a wall and loaded at its end, in inches and
 * pounds.
 *
 * @param weld the weld's size
 * @param length the weld's length
 */
record WeldedBeam(double weld, double length, double height, double width) {
  static final double LOAD = 6000;
  private static final double SPAN = 14;
  private static final double YOUNG = 30e6;
  private static final double SHEAR_MODULUS = 12e6;

  double cost() {
    return 1.10471 * sq(weld) * length + barCost();
  }

  double barCost() {
    return 0.04811 * height * width * (SPAN + length);
  }

  double shear() {
    double arm = Math.hypot(length, weld + height) / 2;
    double polarMoment =
        2 * Math.sqrt(2) * weld * length * (sq(length) / 12 + sq(weld + height) / 4);
    double direct = LOAD / (Math.sqrt(2) * weld * length);
    double torsion = LOAD * (SPAN + length / 2) * arm / polarMoment;
    return Math.sqrt(sq(direct) + direct * torsion * length / arm + sq(torsion));
  }

  double bending() {
    return 6 * LOAD * SPAN / (width * sq(height));
  }

  double deflection() {
    return 4 * LOAD * cube(SPAN) / (YOUNG * cube(height) * width);
  }

  /** Returns the load at which the bar buckles. */
  double buckling() {
    return 4.013
        * YOUNG
        * height
        * cube(width)
        / (6 * sq(SPAN))
        * (1 - height / (4 * SPAN) * Math.sqrt(YOUNG / SHEAR_MODULUS));
  }
}
