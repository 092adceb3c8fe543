package org.cobrapp.internal.search.front;

import java.util.List;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.kriging.KrigingModel;
import org.cobrapp.internal.kriging.Warping;

/** What an output is modelled as a function of. */
interface ModelInputs {
  int dimension();

  /** Returns a sample's inputs, which vary by about 1; NaN for one that is unknown. */
  double[] of(Sample sample);

  /**
   * Returns a model of these inputs as a model in the scaled box.
   *
   * @param pending places that will soon be known
   * @param objectives their models, if the output is a constraint
   */
  OutputModel inBox(
      KrigingModel model, Warping warping, List<double[]> pending, List<OutputModel> objectives);
}
