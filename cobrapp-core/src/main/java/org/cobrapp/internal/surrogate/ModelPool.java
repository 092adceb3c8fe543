package org.cobrapp.internal.surrogate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Surrogate;

/** Models over the same points, each fitted when first used. */
public final class ModelPool {
  private final RbfCentres centres;
  private final List<Kernel> kernels;
  private final List<PolynomialTail> tails;
  private final ToDoubleFunction<double[]> slack;
  private final Map<Integer, List<RbfInterpolator>> fitted = new HashMap<>();

  private final List<Approximator> others = new ArrayList<>();

  private ModelPool(
      RbfCentres centres,
      List<Kernel> kernels,
      List<PolynomialTail> tails,
      ToDoubleFunction<double[]> slack) {
    this.centres = centres;
    this.kernels = kernels;
    this.tails = tails;
    this.slack = slack;
  }

  /**
   * Returns a model for each kernel, through every point, with the richest tail that the points
   * determine.
   */
  public static ModelPool of(List<double[]> points, List<Kernel> kernels) {
    RbfCentres centres = new RbfCentres(points);
    int d = centres.dimension();
    return new ModelPool(
        centres,
        kernels,
        List.of(centres.size() > 2 * d ? PolynomialTail.squares(d) : PolynomialTail.linear(d)),
        point -> 0);
  }

  /**
   * Returns a model for each kernel with a linear tail, then one for each with squares too. Until
   * there are points to spare, by which to judge the squares, the second half repeats the first.
   *
   * @param axes the directions along which the tails measure
   * @param slack for each point, by how much the models may miss it
   */
  public static ModelPool withBothTails(
      RbfCentres centres, List<Kernel> kernels, double[][] axes, ToDoubleFunction<double[]> slack) {
    PolynomialTail linear = PolynomialTail.linear(axes);
    return new ModelPool(
        centres,
        kernels,
        List.of(
            linear,
            centres.size() > 2 * axes.length + 2 ? PolynomialTail.hesitantSquares(axes) : linear),
        slack);
  }

  /** Adds a model for each surrogate, after the interpolators, and returns this pool. */
  public ModelPool and(List<Surrogate> surrogates) {
    surrogates.forEach(surrogate -> others.add(new SurrogateAdapter(centres, surrogate)));
    return this;
  }

  public int size() {
    return kernels.size() * tails.size() + others.size();
  }

  public Approximator model(int index) {
    int interpolators = size() - others.size();
    if (index >= interpolators) {
      return others.get(index - interpolators);
    }
    return fitted
        .computeIfAbsent(
            index % kernels.size(),
            kernel ->
                RbfInterpolator.nested(
                    centres, kernels.get(kernel), tails.get(0), tails.get(tails.size() - 1), slack))
        .get(index / kernels.size());
  }
}
