package org.cobrapp.internal.search.front;

import java.util.List;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.kriging.KrigingModel;
import org.cobrapp.internal.kriging.Warping;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.space.SearchSpace;

/** The variables, on the scales of a space that may differ from the declared ones. */
record VariableInputs(SearchSpace declared, SearchSpace scaled) implements ModelInputs {
  @Override
  public int dimension() {
    return declared.dimension();
  }

  @Override
  public double[] of(Sample sample) {
    return scaled.from(declared, sample.x());
  }

  @Override
  public OutputModel inBox(
      KrigingModel model, Warping warping, List<double[]> pending, List<OutputModel> objectives) {
    KrigingModel soon =
        model.believing(pending.stream().map(x -> scaled.from(declared, x)).toList());
    SmoothFunction mean = declared.pull(scaled, soon.mean());
    return new OutputModel(warping, mean, declared.pull(scaled, soon.error()), soon.noise());
  }
}
