package org.cobrapp.internal.search.cobra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.selection.ModelScoreboard;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.surrogate.Pool;

/** The pool's models of every output, fitted to the whole history, and the choice among them. */
final class GlobalModel {
  private final History history;
  private final ModelScoreboard scoreboard;
  private final ModelPool pool;
  private final int[] chosen;
  private final boolean plog;

  /** outputs[output][sample]. */
  private final double[][] outputs;

  private final double[] plogs;
  private final Sample best;

  GlobalModel(
      History history,
      Pool models,
      ModelScoreboard scoreboard,
      boolean plog,
      RandomGenerator random) {
    this.history = history;
    this.scoreboard = scoreboard;
    List<Sample> samples =
        Subsample.of(history.informative(), history.best().x(), history.capacity());
    pool =
        ModelPool.of(samples.stream().map(Sample::x).toList(), models.kernels())
            .and(models.surrogates());

    this.plog = plog;
    outputs = new double[history.outputs()][];
    Arrays.setAll(outputs, output -> Sample.outputs(samples, output));
    plogs = Arrays.stream(outputs[0]).map(Plog::of).toArray();
    best = history.best();
    chosen =
        scoreboard.choose(
            history,
            (model, output) ->
                pool.model(model).surprise(output == 0 && plog ? plogs : outputs[output]),
            random);
  }

  /** Returns the objective's model, 0 at the best point and with a range of 1. */
  SmoothFunction objective() {
    Optional<SmoothFunction> exact = history.space().cost(0);
    double[] values = plog && exact.isEmpty() ? plogs : outputs[0];
    double range = Math.max(Double.MIN_NORMAL, Vectors.range(values));
    if (exact.isPresent()) {
      return exact
          .get()
          .affine(1, -best.objective())
          .affine(range > Double.MIN_NORMAL ? 1 / range : 1, 0);
    }
    double least = plog ? Plog.of(best.objective()) : best.objective();
    return pool.model(chosen[0]).fit(Vectors.of(values.length, k -> (values[k] - least) / range));
  }

  /** Returns the model of a constraint over a unit. */
  SmoothFunction constraint(int index, double unit) {
    return pool.model(chosen[index + 1]).fit(Vectors.times(1 / unit, outputs[index + 1]));
  }

  /** Reports how the models did at a new sample, which the history holds already. */
  void examine(Sample sample, Plog transform, ErrorCushion cushion) {
    scoreboard.recordUse(chosen[0], history);
    if (!history.isUsable(sample)) {
      return;
    }
    Map<Integer, ToDoubleFunction<double[]>> solved = new HashMap<>();
    IntFunction<ToDoubleFunction<double[]>> predictors =
        model -> solved.computeIfAbsent(model, m -> pool.model(m).predictorAt(sample.x()));
    ToDoubleFunction<double[]> objective = predictors.apply(chosen[0]);
    transform.learn(error(objective, sample, 0, false), error(objective, sample, 0, true));
    cushion.learn(
        Vectors.of(
            history.constraints().size(),
            i -> error(predictors.apply(chosen[i + 1]), sample, i + 1, false)),
        history.graded().stream()
            .anyMatch(i -> !history.constraints().get(i).isEquality() && sample.constraint(i) > 0));
    scoreboard.recordErrors(
        () ->
            IntStream.range(0, pool.size())
                .mapToObj(model -> errors(predictors.apply(model), sample))
                .toArray(double[][]::new));
  }

  private double[] errors(ToDoubleFunction<double[]> predictor, Sample sample) {
    return Vectors.of(
        outputs.length, output -> error(predictor, sample, output, output == 0 && plog));
  }

  private double error(
      ToDoubleFunction<double[]> predictor, Sample sample, int output, boolean throughPlog) {
    double predicted =
        throughPlog
            ? Plog.inverse(predictor.applyAsDouble(plogs))
            : predictor.applyAsDouble(outputs[output]);
    return predicted - sample.output(output);
  }
}
