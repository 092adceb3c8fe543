package org.cobrapp.problems.bbob;

import java.util.function.IntToDoubleFunction;

/** The nine objectives, each of which six consecutive functions share. */
enum ObjectiveFamily {
  SPHERE("Sphere", 10, AxisDistortion.NONE),
  ELLIPSOID("Ellipsoid", 1e-4, AxisDistortion.OSCILLATING),
  LINEAR_SLOPE("Linear slope", 10, AxisDistortion.NONE),
  ROTATED_ELLIPSOID("Rotated ellipsoid", 1e-4, AxisDistortion.OSCILLATING),
  DISCUS("Discus", 1e-4, AxisDistortion.OSCILLATING),
  BENT_CIGAR("Bent cigar", 1e-4, AxisDistortion.ASYMMETRIC),
  DIFFERENT_POWERS("Different powers", 100, AxisDistortion.NONE),
  RASTRIGIN("Rastrigin", 10, AxisDistortion.BOTH),
  ROTATED_RASTRIGIN("Rotated Rastrigin", 10, AxisDistortion.BOTH);

  private static final double CONDITION = 1e6;

  private final String label;
  private final double scale;
  private final AxisDistortion warp;

  ObjectiveFamily(String label, double scale, AxisDistortion warp) {
    this.label = label;
    this.scale = scale;
    this.warp = warp;
  }

  static ObjectiveFamily of(int function) {
    return values()[(function - 1) / 6];
  }

  String label() {
    return label;
  }

  double scale() {
    return scale;
  }

  AxisDistortion warp() {
    return warp;
  }

  RawObjective landscape(ProblemKey at) {
    IntToDoubleFunction graded = i -> Math.pow(CONDITION, at.position(i));
    return switch (this) {
      case SPHERE -> RawObjective.quadratic(null, at.centre(), i -> 1);
      case ELLIPSOID -> RawObjective.quadratic(null, at.centre(), graded);
      case LINEAR_SLOPE -> RawObjective.slope(at);
      case ROTATED_ELLIPSOID -> RawObjective.quadratic(at.rotation(), at.centre(), graded);
      case DISCUS ->
          RawObjective.quadratic(at.rotation(), at.centre(), i -> i == 0 ? CONDITION : 1);
      case BENT_CIGAR ->
          RawObjective.quadratic(at.rotation(), at.cigarCentre(), i -> i == 0 ? 1 : CONDITION);
      case DIFFERENT_POWERS -> RawObjective.differentPowers(at);
      case RASTRIGIN -> RawObjective.rastrigin(null, at.wholeCentre());
      case ROTATED_RASTRIGIN -> RawObjective.rastrigin(at.rotation(), at.wholeCentre());
    };
  }
}
