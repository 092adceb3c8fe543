package org.cobrapp.training;

import static org.cobrapp.selection.SelectionState.MODEL_FEATURES;

import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.CholeskyFactorization;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;

/**
 * Predicts by how much each model would gain more than the others, by ridge regression on forks. A
 * model has its own level and its own trend over the run, but all share the weights of their
 * features. So it has far fewer weights than the network, for gains that are mostly noise.
 */
final class SharedScorer {
  /** A larger gain counts as this many digits, so that a lucky leap does not drown all others. */
  private static final double MOST_GAIN = 1.5;

  private static final double RIDGE = 10;

  /** The decades of error that the first feature spans. */
  private static final double DECADES = 12;

  private final int models;
  private final double[] weights;

  SharedScorer(int models, List<Fork> forks) {
    this.models = models;
    int size = MODEL_FEATURES + 2 * models;
    double[][] normal = Matrices.times(RIDGE, Matrices.identity(size));
    double[] right = new double[size];
    for (Fork fork : forks) {
      double[][] terms = terms(fork.state());
      for (int model = 0; model < models; model++) {
        Vectors.addScaled(right, Math.min(MOST_GAIN, fork.gains()[model]), terms[model]);
        for (int i = 0; i < size; i++) {
          Vectors.addScaled(normal[i], terms[model][i], terms[model]);
        }
      }
    }
    weights = new CholeskyFactorization(normal).solve(right);
  }

  /** Returns each model's expected gain, less the mean of all. */
  double[] advantages(double[] state) {
    return Vectors.times(terms(state), weights);
  }

  int best(double[] state) {
    return Vectors.argMin(Vectors.times(-1, advantages(state)));
  }

  /** Returns each model's terms, less their means: what all models share cancels. */
  private double[][] terms(double[] state) {
    double leastError =
        IntStream.range(0, models)
            .mapToDouble(model -> state[MODEL_FEATURES * model])
            .min()
            .orElseThrow();
    double progress = state[state.length - 1] - 0.5;
    double[][] terms = new double[models][MODEL_FEATURES + 2 * models];
    double[] mean = new double[terms[0].length];
    for (int model = 0; model < models; model++) {
      System.arraycopy(state, MODEL_FEATURES * model, terms[model], 0, MODEL_FEATURES);
      double behind = DECADES * (terms[model][0] - leastError);
      terms[model][0] = behind / (1 + behind);
      terms[model][MODEL_FEATURES + model] = 1;
      terms[model][MODEL_FEATURES + models + model] = progress;
      Vectors.addScaled(mean, 1.0 / models, terms[model]);
    }
    for (double[] row : terms) {
      Vectors.addScaled(row, -1, mean);
    }
    return terms;
  }
}
