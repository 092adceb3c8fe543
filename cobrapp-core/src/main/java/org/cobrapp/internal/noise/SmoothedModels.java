package org.cobrapp.internal.noise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.process.GaussianProcess;
import org.cobrapp.internal.process.Observations;

/** A {@link GaussianProcess} for each graded output. They follow a centre as the history grows. */
public final class SmoothedModels {
  /** The samples of a model, with two more for each variable. Its cost grows as their cube. */
  private static final int CAPACITY = 140;

  /** The rounds of estimating a new model's variances. */
  private static final int FIRST_ROUNDS = 5;

  /** While following, a model's variances get a round at one update in so many. */
  private static final int ROUND_PERIOD = 3;

  /** A constraint is near if this move in the scaled box may break it... */
  private static final double NEAR = 0.1;

  /** ... and any other is fitted again at one update in so many. */
  private static final int FAR_PERIOD = 8;

  /** The fits of an update, times the cube of their samples. Beyond it, the models take turns. */
  private static final double WORK = 3e8;

  /** Models whose fits together take more work than this are used sparingly. */
  private static final double LARGE = 1e9;

  private final History history;
  private final NoiseProfile noise;
  private final Map<Integer, GaussianProcess> models = new HashMap<>();
  private int updates;

  /** Makes no model until the first update. The history accepts some sample. */
  public SmoothedModels(History history, NoiseProfile noise) {
    this.history = history;
    this.noise = noise;
  }

  public History history() {
    return history;
  }

  public NoiseProfile noise() {
    return noise;
  }

  /** Returns the numbers of the outputs that are modelled. */
  public List<Integer> outputs() {
    return IntStream.range(0, history.outputs())
        .filter(k -> !history.isConstraint(k) || history.graded().contains(k - 1))
        .boxed()
        .toList();
  }

  /** Returns whether there are so many samples and outputs that a step must do with less. */
  public boolean isLarge() {
    return history.outputs() * Math.pow(Math.min(history.size(), capacity()), 3) > LARGE;
  }

  private int capacity() {
    return CAPACITY + 2 * history.dimension();
  }

  public GaussianProcess of(int output) {
    return Objects.requireNonNull(models.get(output));
  }

  /** Returns the standard deviation of the noise in a sum of the outputs near the best sample. */
  public double noise(double[] factors) {
    double sum = 0;
    for (int output : outputs()) {
      double scatter = noise.scatters(output) ? of(output).noise() : 0;
      sum =
          Math.hypot(
              sum,
              factors[output] * Math.hypot(scatter, noise.roundingError(history.best(), output)));
    }
    return sum;
  }

  /** Takes in new samples and a new centre, at a cost that suits a step. */
  public void follow(double[] centre) {
    updates++;
    List<Sample> samples = around(centre);
    List<Integer> near = outputs().stream().filter(output -> isNear(output, centre)).toList();
    int turns = (int) Math.ceil(near.size() * Math.pow(samples.size(), 3) / WORK);
    for (int output : outputs()) {
      int period = near.contains(output) ? turns : turns * FAR_PERIOD;
      int turn = updates + output;
      if (!models.containsKey(output)) {
        start(output, centre, samples);
      } else if (turn % period == 0) {
        Observations data = observations(output, centre, samples);
        boolean round = period > 1 || turn % ROUND_PERIOD == 0;
        models.put(output, round ? of(output).improvedFor(data) : of(output).fittedTo(data));
      }
    }
  }

  /** Moves every model that matters at a centre there, with a round for its variances. */
  public void settle(double[] centre) {
    List<Sample> samples = around(centre);
    for (int output : outputs()) {
      if (!models.containsKey(output)) {
        start(output, centre, samples);
      } else if (isNear(output, centre)) {
        models.put(output, of(output).improvedFor(observations(output, centre, samples)));
      }
    }
  }

  private void start(int output, double[] centre, List<Sample> samples) {
    Observations data = observations(output, centre, samples);
    GaussianProcess model = GaussianProcess.of(data, noise.deviation(history.best(), output));
    for (int round = isLarge() ? 1 : FIRST_ROUNDS; round > 0; round--) {
      model = model.improvedFor(data);
    }
    models.put(output, model);
  }

  private boolean isNear(int output, double[] centre) {
    GaussianProcess model = models.get(output);
    if (model == null
        || !history.isConstraint(output)
        || history.constraints().get(output - 1).isEquality()) {
      return true;
    }
    double rise = NEAR * Vectors.norm(model.mean().gradient(centre));
    return model.mean().value(centre) + 3 * model.error(centre) + rise > 0;
  }

  List<Sample> around(double[] centre) {
    return Subsample.of(history.informative(), centre, capacity());
  }

  /** Samples that print alike share their rounding error, so together they count as one. */
  Observations observations(int output, double[] centre, List<Sample> around) {
    List<Sample> known = around.stream().filter(sample -> sample.knows(output)).toList();
    List<Sample> samples = known.isEmpty() ? List.of(history.best()) : known;
    double[] values = Sample.outputs(samples, output);
    Map<Double, Integer> alike = new HashMap<>();
    Arrays.stream(values).forEach(value -> alike.merge(value, 1, Integer::sum));
    return new Observations(
        centre,
        samples.stream().map(Sample::x).toList(),
        values,
        Vectors.of(
            values.length,
            k ->
                noise.roundingError(samples.get(k), output)
                    * Math.sqrt(alike.getOrDefault(values[k], 1))));
  }
}
