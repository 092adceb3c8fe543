package org.cobrapp.problems.generated;

/**
 * What makes each function hard. The shares are of the variables, and the most that an instance
 * has.
 */
enum ProblemFamily {
  /** Convex quadratic constraints around a small feasible set. */
  CURVED(0.7, 0, 0.1),
  /** Products of variables in the constraints, so that they are not convex. */
  BILINEAR(0.7, 0, 0.2),
  /** Curved equalities. */
  EQUALITIES(0.2, 0.7, 0),
  /** Constraints and bounds leave little or no freedom at the optimum. */
  VERTEX(0.7, 0, 0.6),
  /** Exponentials and high powers, whose values span decades. */
  STEEP(0.5, 0, 0.1),
  /** A few wide basins. */
  WELLS(0.5, 0, 0.1),
  /** Many small basins on a wide bowl. */
  RIPPLES(1, 0, 0),
  /** Bilinear equalities, inequalities and bounds together, as in a flow sheet. */
  NETWORK(0.3, 0.6, 0.4);

  final double inequalities;
  final double equalities;
  final double bounds;

  ProblemFamily(double inequalities, double equalities, double bounds) {
    this.inequalities = inequalities;
    this.equalities = equalities;
    this.bounds = bounds;
  }

  /** Draws a function that is 0 at the origin and nowhere negative. */
  ScalarFunction bowl(RandomFunctions draw) {
    return switch (this) {
      case CURVED, EQUALITIES -> draw.quadratic(draw.logUniform(1, 1e4));
      case BILINEAR -> draw.quadratic(draw.logUniform(1, 100)).times(0.3);
      case VERTEX, NETWORK -> draw.quadratic(10).times(0.03);
      case STEEP -> draw.steepBowl();
      case WELLS -> draw.wells();
      case RIPPLES -> draw.ripples();
    };
  }

  /** Draws a function that is 0 at the origin, with a slope of about 1 there. */
  ScalarFunction constraint(RandomFunctions draw) {
    return switch (this) {
      case CURVED -> draw.chance(0.3) ? draw.plane() : draw.convex();
      case BILINEAR, NETWORK -> draw.chance(0.3) ? draw.plane() : draw.bilinear();
      case STEEP -> draw.exponential();
      case EQUALITIES, VERTEX, WELLS ->
          draw.chance(0.3) ? draw.convex() : draw.chance(0.5) ? draw.bilinear() : draw.waved();
      case RIPPLES -> draw.chance(0.5) ? draw.plane() : draw.waved();
    };
  }
}
