package org.cobrapp.design;

import java.util.List;
import java.util.random.RandomGenerator;
import org.cobrapp.task.InvalidInputException;

/** Chooses the points that are evaluated after the task's start and before the first model. */
@FunctionalInterface
public interface InitialDesign {
  /**
   * Returns the points, in the unit cube: 0 stands for a variable's lower bound and 1 for its
   * upper.
   *
   * @param dimension the number of variables that are not fixed. A variable with choices has a
   *     coordinate for each, and takes the choice whose coordinate is greatest
   * @param random the only source of randomness that keeps a run repeatable
   */
  List<double[]> points(int dimension, RandomGenerator random);

  /** Returns a Latin hypercube: one point in each of {@code size} equal slices of every axis. */
  static InitialDesign latinHypercube(int size) {
    if (size < 0) {
      throw new InvalidInputException("A design's size is " + size + "; it must be 0 or more");
    }
    return (dimension, random) -> {
      double[][] points = new double[size][dimension];
      for (int axis = 0; axis < dimension; axis++) {
        for (int slice = 0; slice < size; slice++) {
          int other = random.nextInt(slice + 1); // an inside-out Fisher-Yates shuffle
          points[slice][axis] = points[other][axis];
          points[other][axis] = (slice + random.nextDouble()) / size;
        }
      }
      return List.of(points);
    };
  }
}
