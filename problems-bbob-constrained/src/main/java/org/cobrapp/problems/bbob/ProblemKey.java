package org.cobrapp.problems.bbob;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The three numbers that name a problem, and what COCO draws from them. */
record ProblemKey(int function, int dimension, int number) {
  /** COCO keeps the seed of an objective's rotation this far from that of its centre. */
  private static final long ROTATION_OFFSET = 1_000_000;

  long constraintSeed() {
    return function + 10_000L * number;
  }

  long objectiveSeed() {
    return function + 20_000L * number;
  }

  /** Returns the constrained optimum's place. */
  double[] solution() {
    return gridPoint(constraintSeed());
  }

  /** Returns the unconstrained minimum, relative to the solution. */
  RealVector centre() {
    return new ArrayRealVector(gridPoint(objectiveSeed()));
  }

  /** Returns the bent cigar's centre, which shares its seed with the rotation. */
  RealVector cigarCentre() {
    return new ArrayRealVector(gridPoint(objectiveSeed() + ROTATION_OFFSET));
  }

  /**
   * Returns a centre with whole coordinates, not all 0, so that the solution is in a Rastrigin
   * valley.
   */
  RealVector wholeCentre() {
    double[] centre =
        Arrays.stream(ShuffledLehmer.uniform(objectiveSeed(), dimension))
            .map(u -> (int) (10 * u - 5))
            .toArray();
    if (Arrays.stream(centre).allMatch(c -> c == 0)) {
      Arrays.setAll(centre, i -> i % 9 - 4);
    }
    return new ArrayRealVector(centre);
  }

  /** Returns the rotation whose columns are Gaussian vectors, orthonormalized in order. */
  RealMatrix rotation() {
    RealVector normals =
        new ArrayRealVector(
            ShuffledLehmer.normal(objectiveSeed() + ROTATION_OFFSET, dimension * dimension));
    List<RealVector> columns = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      RealVector column = normals.getSubVector(j * dimension, dimension);
      for (RealVector earlier : columns) {
        column.combineToSelf(1, -column.dotProduct(earlier), earlier);
      }
      columns.add(column.unitVector());
    }
    return new Array2DRowRealMatrix(
            columns.stream().map(RealVector::toArray).toArray(double[][]::new))
        .transpose();
  }

  /**
   * Returns the constant added to the objective: Cauchy distributed, to two decimals, within
   * ±1,000.
   */
  double offset() {
    // In the unconstrained suite, functions 4 and 18 are twins of 3 and 17; the rule carried over.
    long seed = constraintSeed() - (function == 4 || function == 18 ? 1 : 0);
    double ratio = ShuffledLehmer.normal(seed, 1)[0] / ShuffledLehmer.normal(seed + 1, 1)[0];
    return Math.max(-1000, Math.min(1000, Math.floor(1e4 * ratio + 0.5) / 100));
  }

  /** Returns how many constraints are active at the solution. Half as many again are inactive. */
  int activeConstraints() {
    int[] counts = {1, 2, 6, 6 + dimension / 2, 6 + dimension, 6 + 3 * dimension};
    return counts[(function - 1) % counts.length];
  }

  /** Returns where an axis lies between the first, 0, and the last, 1. */
  double position(int axis) {
    return axis / (dimension - 1.0);
  }

  /** A point of [−4, 4)^d on a grid of 0.0008, with no coordinate 0. */
  private double[] gridPoint(long seed) {
    return Arrays.stream(ShuffledLehmer.uniform(seed, dimension))
        .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
        .map(x -> x == 0 ? -1e-5 : x)
        .toArray();
  }
}
