package org.cobrapp.internal.search.front;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.kriging.Warping;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.pareto.OpenRegion;

/**
 * −ln of the hypervolume that a point is expected to add, with each objective measured in its span.
 * For independent objectives, that is the open region's volume when each level t is moved to the
 * height E max(0, t − f). Under a logarithm, the expectation is taken of the warped values and then
 * mapped back. Not safe for several threads.
 */
final class ExpectedGain implements SmoothFunction {
  /** The scale of Student's distribution over a model's error: more explores, and less refines. */
  private static final double SPREAD = 0.8;

  /** No logarithm is trusted to gain more, which keeps its exponential finite. */
  private static final double LONGEST = 60;

  private final List<OutputModel> models;
  private final OpenRegion region;

  /** levels[objective][rank], warped, and last the floor, below which no gain counts. */
  private final double[][] levels;

  /** The spans that one warped unit is worth at each level. */
  private final double[][] rates;

  /** The spans by which each level is beyond a logarithm's pole, and so surely beyond the cost. */
  private final double[][] sure;

  private double[] at = {};
  private double[][] heights = {};

  ExpectedGain(List<OutputModel> models, OpenRegion region, double[] floor, double[] spans) {
    this.models = models;
    this.region = region;
    levels = new double[models.size()][];
    rates = new double[models.size()][];
    sure = new double[models.size()][];
    for (int i = 0; i < levels.length; i++) {
      Warping warping = models.get(i).warping();
      double span = spans[i];
      double[] costs = Arrays.copyOf(region.levels(i), region.levels(i).length + 1);
      costs[costs.length - 1] = Math.min(floor[i], costs[0]);
      levels[i] = Arrays.stream(costs).map(warping::modelled).toArray();
      rates[i] = Arrays.stream(levels[i]).map(level -> warping.slope(level) / span).toArray();
      sure[i] =
          Arrays.stream(costs)
              .map(level -> Math.max(0, level - warping.value(Double.POSITIVE_INFINITY)) / span)
              .toArray();
    }
  }

  @Override
  public double value(double[] x) {
    return -Math.log(volume(x));
  }

  @Override
  public double[] gradient(double[] x) {
    double volume = volume(x);
    double[][] byHeight = region.volumeSlopes(aboveFloor());
    double[] gradient = new double[x.length];
    for (int i = 0; i < levels.length; i++) {
      OutputModel model = models.get(i);
      double mean = model.mean().value(x);
      double spread = SPREAD * model.error().value(x);
      double byFloor = -Arrays.stream(byHeight[i]).sum();
      double byMean = 0;
      double bySpread = 0;
      for (int k = 0; k < levels[i].length; k++) {
        double z = (levels[i][k] - mean) / spread;
        double byLevel = k < byHeight[i].length ? byHeight[i][k] : byFloor;
        double byGain = byLevel * (rates[i][k] - side(i) * (heights[i][k] - sure[i][k]));
        double chance = StudentT.below(z);
        byMean -= byGain * chance;
        bySpread += byGain * (StudentT.shortfall(z) - z * chance);
      }
      Vectors.addScaled(gradient, -byMean / volume, model.mean().gradient(x));
      Vectors.addScaled(gradient, -SPREAD * bySpread / volume, model.error().gradient(x));
    }
    return gradient;
  }

  private double volume(double[] x) {
    if (!Arrays.equals(x, at)) {
      at = x.clone();
      heights = new double[levels.length][];
      Arrays.setAll(heights, i -> heights(i, x));
    }
    return Math.max(Double.MIN_NORMAL, region.volume(aboveFloor()));
  }

  private double[][] aboveFloor() {
    return Arrays.stream(heights)
        .map(row -> Vectors.of(row.length - 1, k -> row[k] - row[row.length - 1]))
        .toArray(double[][]::new);
  }

  private double[] heights(int objective, double[] x) {
    double mean = models.get(objective).mean().value(x);
    double spread = SPREAD * models.get(objective).error().value(x);
    int side = side(objective);
    double[] row = new double[levels[objective].length];
    for (int k = 0; k < row.length; k++) {
      double gain = spread * StudentT.shortfall((levels[objective][k] - mean) / spread);
      double unwarped = side == 0 ? gain : -side * Math.expm1(-side * Math.min(gain, LONGEST));
      row[k] = rates[objective][k] * unwarped + sure[objective][k];
    }
    return row;
  }

  private int side(int objective) {
    return models.get(objective).warping().scale().side();
  }
}
