package org.cobrapp.problems.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A pin-jointed aluminium truss in two or three dimensions, analysed by the direct stiffness
 * method. Units are inches, kips and pounds.
 */
final class Truss {
  private static final double YOUNG = 1e4;
  private static final double DENSITY = 0.1;

  /**
   * A bar of a group, whose members share an area.
   *
   * @param stretch the bar's elongation for a unit of each free displacement
   */
  private record Bar(int group, double length, RealVector stretch) {}

  private final List<double[]> joints;
  private final int dimension;
  private final int freedoms;
  private final List<Bar> bars = new ArrayList<>();

  /**
   * Makes a truss.
   *
   * @param joints their coordinates; they are numbered from 1, and the pinned ones come last
   * @param groups for each group, the two joints of one bar after another
   */
  Truss(List<double[]> joints, int pinned, int[][] groups) {
    this.joints = joints;
    dimension = joints.get(0).length;
    freedoms = dimension * (joints.size() - pinned);
    for (int group = 0; group < groups.length; group++) {
      for (int k = 0; k < groups[group].length; k += 2) {
        bars.add(bar(group, groups[group][k], groups[group][k + 1]));
      }
    }
  }

  double weight(double[] areas) {
    return DENSITY * bars.stream().mapToDouble(bar -> areas[bar.group] * bar.length).sum();
  }

  /** Returns the response to each load case, which gives the forces on some joints. */
  List<Deformation> deformations(double[] areas, List<Map<Integer, double[]>> loadCases) {
    RealMatrix stiffness = new Array2DRowRealMatrix(freedoms, freedoms);
    for (Bar bar : bars) {
      double spring = YOUNG * areas[bar.group] / bar.length;
      stiffness = stiffness.add(bar.stretch.mapMultiply(spring).outerProduct(bar.stretch));
    }
    DecompositionSolver solver = new LUDecomposition(stiffness).getSolver();
    return loadCases.stream()
        .map(forces -> new Deformation(solver.solve(onFreedoms(forces))))
        .toList();
  }

  private Bar bar(int group, int from, int to) {
    RealVector span =
        new ArrayRealVector(joints.get(to - 1)).subtract(new ArrayRealVector(joints.get(from - 1)));
    RealVector along = span.unitVector();
    return new Bar(
        group,
        span.getNorm(),
        onFreedoms(Map.of(to, along.toArray(), from, along.mapMultiply(-1).toArray())));
  }

  /** Puts vectors at joints into one over the free displacements; pinned joints drop out. */
  private RealVector onFreedoms(Map<Integer, double[]> byJoint) {
    ArrayRealVector all = new ArrayRealVector(dimension * joints.size());
    byJoint.forEach((joint, vector) -> all.setSubVector(dimension * (joint - 1), vector));
    return all.getSubVector(0, freedoms);
  }

  /** The truss under one load case. */
  final class Deformation {
    private final RealVector displacements;

    private Deformation(RealVector displacements) {
      this.displacements = displacements;
    }

    /** Returns the stresses of a group's bars; tension is positive. */
    DoubleStream stresses(int group) {
      return bars.stream()
          .filter(bar -> bar.group == group)
          .mapToDouble(bar -> YOUNG * bar.stretch.dotProduct(displacements) / bar.length);
    }

    /** Returns a free joint's largest displacement along an axis. */
    double deflection(int joint) {
      return displacements.getSubVector(dimension * (joint - 1), dimension).getLInfNorm();
    }
  }
}
