package org.cobrapp.problems.bbob;

import java.util.function.IntToDoubleFunction;

/** The nine objectives, each of which six consecutive functions share. */
enum Family {
  SPHERE("Sphere", 10, Warp.NONE),
  ELLIPSOID("Ellipsoid", 1e-4, Warp.OSCILLATING),
  LINEAR_SLOPE("Linear slope", 10, Warp.NONE),
  ROTATED_ELLIPSOID("Rotated ellipsoid", 1e-4, Warp.OSCILLATING),
  DISCUS("Discus", 1e-4, Warp.OSCILLATING),
  BENT_CIGAR("Bent cigar", 1e-4, Warp.ASYMMETRIC),
  DIFFERENT_POWERS("Different powers", 100, Warp.NONE),
  RASTRIGIN("Rastrigin", 10, Warp.BOTH),
  ROTATED_RASTRIGIN("Rotated Rastrigin", 10, Warp.BOTH);

  private static final double CONDITION = 1e6;

  private final String label;
  private final double scale;
  private final Warp warp;

  Family(String label, double scale, Warp warp) {
    this.label = label;
    this.scale = scale;
    this.warp = warp;
  }

  static Family of(int function) {
    return values()[(function - 1) / 6];
  }

  String label() {
    return label;
  }

  double scale() {
    return scale;
  }

  Warp warp() {
    return warp;
  }

  Landscape landscape(Instance at) {
    IntToDoubleFunction graded = i -> Math.pow(CONDITION, at.position(i));
    return switch (this) {
      case SPHERE -> Landscape.quadratic(null, at.centre(), i -> 1);
      case ELLIPSOID -> Landscape.quadratic(null, at.centre(), graded);
      case LINEAR_SLOPE -> Landscape.slope(at);
      case ROTATED_ELLIPSOID -> Landscape.quadratic(at.rotation(), at.centre(), graded);
      case DISCUS -> Landscape.quadratic(at.rotation(), at.centre(), i -> i == 0 ? CONDITION : 1);
      case BENT_CIGAR ->
          Landscape.quadratic(at.rotation(), at.cigarCentre(), i -> i == 0 ? 1 : CONDITION);
      case DIFFERENT_POWERS -> Landscape.differentPowers(at);
      case RASTRIGIN -> Landscape.rastrigin(null, at.wholeCentre());
      case ROTATED_RASTRIGIN -> Landscape.rastrigin(at.rotation(), at.wholeCentre());
    };
  }
}
