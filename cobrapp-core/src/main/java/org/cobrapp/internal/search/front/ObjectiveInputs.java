package org.cobrapp.internal.search.front;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.kriging.KrigingModel;
import org.cobrapp.internal.kriging.Warping;
import org.cobrapp.internal.kriging.WarpingChoice;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;

/**
 * The objectives. A constraint may follow from them alone, as a limit on their ratio does, and is
 * then learned in two or three dimensions in place of all the variables'.
 */
final class ObjectiveInputs implements ModelInputs {
  private final History history;

  /** Each objective's scale, which the first samples set. */
  private final List<Warping> scales;

  ObjectiveInputs(History history) {
    this.history = history;
    scales =
        IntStream.range(0, history.objectives())
            .mapToObj(i -> Sample.outputs(history.usable(), history.outputOfObjective(i)))
            .map(values -> WarpingChoice.ofObjective(values).linear())
            .toList();
  }

  @Override
  public int dimension() {
    return scales.size();
  }

  @Override
  public double[] of(Sample sample) {
    return inputs(i -> sample.output(history.outputOfObjective(i)));
  }

  /** The objectives' errors are passed on to first order. */
  @Override
  public OutputModel inBox(
      KrigingModel model, Warping warping, List<double[]> pending, List<OutputModel> objectives) {
    UnaryOperator<double[]> inputs = x -> inputs(i -> objectives.get(i).predict(x));
    UnaryOperator<double[]> byMeans =
        x -> {
          double[] byInputs = model.mean().gradient(inputs.apply(x));
          return Vectors.of(
              dimension(),
              i ->
                  ScaledBox.SIDE
                      * byInputs[i]
                      * objectives.get(i).stretch(x)
                      / scales.get(i).unit());
        };
    SmoothFunction mean =
        SmoothFunction.of(
            x -> model.mean().value(inputs.apply(x)),
            x ->
                Vectors.combination(
                    byMeans.apply(x),
                    objectives.stream().map(f -> f.mean().gradient(x)).toArray(double[][]::new)));
    SmoothFunction error =
        SmoothFunction.of(
            x -> {
              double[] slopes = byMeans.apply(x);
              double[] passedOn =
                  Vectors.of(dimension(), i -> slopes[i] * objectives.get(i).error().value(x));
              return Math.hypot(model.error().value(inputs.apply(x)), Vectors.norm(passedOn));
            },
            x -> {
              throw new UnsupportedOperationException("A constraint's error is not differentiated");
            });
    return new OutputModel(warping, mean, error, model.noise());
  }

  private double[] inputs(IntToDoubleFunction costs) {
    return Vectors.of(
        dimension(), i -> ScaledBox.SIDE * scales.get(i).modelled(costs.applyAsDouble(i)));
  }
}
