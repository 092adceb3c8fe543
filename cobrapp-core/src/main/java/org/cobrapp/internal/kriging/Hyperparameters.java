package org.cobrapp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;

/** A kernel and a warping for one output, and the search for likelier ones. Immutable. */
public final class Hyperparameters {
  /** The likelihood has several maxima, so searches start from a smooth kernel... */
  private static final double[] SMOOTH = {-1, -1, -18, 3, -24};

  /** ... and from one for a sum of rippled functions. */
  private static final double[] RIPPLED = {-3.5, 2, -9, 3, -15};

  /** About how far each kind of parameter is from its optimum, which sizes the first step. */
  private static final double[] STRIDES = {0.4, 0.4, 1.2, 0.4, 1.2};

  /** A search may be short, since the next one goes on from its end. */
  private static final StoppingRule SHORT = new StoppingRule(8, 0.03);

  /** Values that have less energy, over their squared range, are explained well enough. */
  private static final double EXPLAINED = 1e-9;

  /** With fewer points to spare, a likelihood says nothing. */
  private static final int LEAST_FREEDOM = 2;

  private final ProductKernel kernel;
  private final Warping warping;
  private final double cost;

  private Hyperparameters(ProductKernel kernel, Warping warping, double cost) {
    this.kernel = kernel;
    this.warping = warping;
    this.cost = cost;
  }

  /** Returns a start for a smooth output, or for a rippled one. */
  public static Hyperparameters initial(int dimension, boolean rippled, Warping warping) {
    return new Hyperparameters(
        new ProductKernel(ProductKernel.alike(dimension, rippled ? RIPPLED : SMOOTH)),
        warping,
        Double.POSITIVE_INFINITY);
  }

  /** Returns the mean of the likeliest smooth process for some values, on their own scale. */
  public static SmoothFunction likeliestMean(List<double[]> points, double[] values) {
    int dimension = points.get(0).length;
    KrigingSystem system =
        new KrigingSystem(points, new ProductKernel(ProductKernel.alike(dimension, SMOOTH)));
    Posterior posterior = new Posterior(system, values);
    boolean settled = system.freedom() < LEAST_FREEDOM || posterior.isExplained();
    return KrigingModel.of(settled ? system : posterior.likelier(), values).mean();
  }

  public Warping warping() {
    return warping;
  }

  /**
   * Returns −2 ln of the posterior density for each point to spare, by which models with other
   * inputs compare; infinity until there are some.
   */
  public double cost() {
    return cost;
  }

  /** Returns the model of an output's warped values. */
  public KrigingModel fit(List<double[]> points, double[] values) {
    return KrigingModel.of(new KrigingSystem(points, kernel), warping.modelled(values));
  }

  /** Returns likelier ones for these values. */
  public Hyperparameters tuned(List<double[]> points, double[] values, WarpingChoice warpings) {
    KrigingSystem system = new KrigingSystem(points, kernel);
    if (system.freedom() < LEAST_FREEDOM) {
      return new Hyperparameters(kernel, warpings.linear(), Double.POSITIVE_INFINITY);
    }
    Warping chosen = warpings.likeliest(system, values);
    Posterior posterior = new Posterior(system, chosen.modelled(values));
    if (!posterior.isExplained()) {
      system = posterior.likelier();
      chosen = chosen.scale().isLinear() ? chosen : warpings.likeliest(system, values);
    }
    double total =
        warpings.cost(system, values, chosen)
            + system.surpriseOffset()
            + posterior.prior.value(system.kernel().parameters());
    return new Hyperparameters(system.kernel(), chosen, total / system.freedom());
  }

  /** −2 ln of the posterior density of the kernel's parameters, up to a constant. */
  private static final class Posterior implements SmoothFunction {
    private final double[] values;
    private final int dimension;
    private final KernelPrior prior;
    private KrigingSystem latest;

    Posterior(KrigingSystem start, double[] values) {
      this.values = values;
      latest = start;
      dimension = start.points().get(0).length;
      prior = new KernelPrior(dimension);
    }

    boolean isExplained() {
      return latest.energy(values) <= EXPLAINED * Math.pow(Vectors.range(values), 2);
    }

    KrigingSystem likelier() {
      double[] strides = ProductKernel.alike(dimension, STRIDES);
      double[][] root = Matrices.identity(strides.length);
      Arrays.setAll(root, k -> Vectors.times(strides[k], root[k]));
      return at(Sqp.minimize(this, List.of(), latest.kernel().parameters(), root, SHORT).point());
    }

    @Override
    public double value(double[] parameters) {
      return at(parameters).surprise(values) + prior.value(parameters);
    }

    @Override
    public double[] gradient(double[] parameters) {
      return Vectors.plus(at(parameters).surpriseGradient(values), 1, prior.gradient(parameters));
    }

    private KrigingSystem at(double[] parameters) {
      if (!Arrays.equals(parameters, latest.kernel().parameters())) {
        latest = new KrigingSystem(latest.points(), new ProductKernel(parameters));
      }
      return latest;
    }
  }
}
