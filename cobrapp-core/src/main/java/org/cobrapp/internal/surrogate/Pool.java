package org.cobrapp.internal.surrogate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cobrapp.surrogate.Kernel;

/** Interpolators over the same points, each factorized when first used. */
public final class Pool {
  private final Centres centres;
  private final List<Kernel> kernels;
  private final List<Tail> tails;
  private final ToDoubleFunction<double[]> slack;
  private final Map<Integer, List<Interpolator>> fitted = new HashMap<>();

  private Pool(
      Centres centres, List<Kernel> kernels, List<Tail> tails, ToDoubleFunction<double[]> slack) {
    this.centres = centres;
    this.kernels = kernels;
    this.tails = tails;
    this.slack = slack;
  }

  /**
   * Returns a model for each kernel, through every point, with the richest tail that the points
   * determine.
   */
  public static Pool of(List<double[]> points, List<Kernel> kernels) {
    Centres centres = new Centres(points);
    int d = centres.dimension();
    return new Pool(
        centres,
        kernels,
        List.of(centres.size() > 2 * d ? Tail.squares(d) : Tail.linear(d)),
        point -> 0);
  }

  /**
   * Returns a model for each kernel with a linear tail, then one for each with squares too. Until
   * there are points to spare, by which to judge the squares, the second half repeats the first.
   *
   * @param axes the directions along which the tails measure
   * @param slack for each point, by how much the models may miss it
   */
  public static Pool withBothTails(
      Centres centres, List<Kernel> kernels, double[][] axes, ToDoubleFunction<double[]> slack) {
    Tail linear = Tail.linear(axes);
    return new Pool(
        centres,
        kernels,
        List.of(linear, centres.size() > 2 * axes.length + 2 ? Tail.hesitantSquares(axes) : linear),
        slack);
  }

  public int size() {
    return kernels.size() * tails.size();
  }

  public Interpolator model(int index) {
    return fitted
        .computeIfAbsent(
            index % kernels.size(),
            kernel ->
                Interpolator.nested(
                    centres, kernels.get(kernel), tails.get(0), tails.get(tails.size() - 1), slack))
        .get(index / kernels.size());
  }
}
