package org.cobrapp.training;

import static org.cobrapp.selection.SelectionState.MODEL_FEATURES;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.network.NetworkLayer;
import org.cobrapp.internal.network.QNetwork;

/** Fits a Q-network to a teacher's values, in the states that runs have met. */
final class Imitation {
  private static final int BATCH = 128;

  /** The gradient steps for each state, and in all: more fit closer, and take longer. */
  private static final double STEPS_A_STATE = 0.5;

  private static final int MOST_STEPS = 9000;

  /** Adam's rates, each for an equal share of the steps. */
  private static final double[] RATES = {2e-3, 1e-3, 2e-4};

  /** A model that is so many digits behind the best needs no exact value. */
  private static final double HOPELESS = 0.25;

  /** The models' errors differ by a small part of their range, so they are magnified by this. */
  private static final double CONTRAST = 12;

  private Imitation() {}

  static QNetwork of(
      UnaryOperator<double[]> teacher,
      List<double[]> states,
      TrainingSetup setup,
      RandomGenerator random) {
    int models = setup.models();
    List<double[]> inputs = states.stream().map(state -> contrasted(state, models)).toList();
    List<double[]> targets = states.stream().map(teacher).map(Imitation::targets).toList();
    TrainableNetwork network =
        new TrainableNetwork(models, setup.extractors(), RATES[0], random.nextLong());
    double steps = Math.min(MOST_STEPS, STEPS_A_STATE * states.size());
    for (double rate : RATES) {
      network.setLearningRate(rate);
      for (int step = 0; step < steps / RATES.length; step++) {
        List<Integer> batch = random.ints(BATCH, 0, states.size()).boxed().toList();
        network.fitAll(
            batch.stream().map(inputs::get).toList(), batch.stream().map(targets::get).toList());
      }
    }
    // The contrast is a symmetric linear map, so the first layer can take it over.
    return network
        .export()
        .withFirstLayer(
            layer ->
                new NetworkLayer(
                    Arrays.stream(layer.weights())
                        .map(row -> contrasted(row, models))
                        .toArray(double[][]::new),
                    layer.biases()));
  }

  /** Returns 1 for the best model, and down to 0 for the hopeless. */
  private static double[] targets(double[] values) {
    double best = Arrays.stream(values).max().orElseThrow();
    return Vectors.of(values.length, model -> Math.max(0, 1 - (best - values[model]) / HOPELESS));
  }

  /** Returns the features with each model's error as its magnified difference from their mean. */
  private static double[] contrasted(double[] features, int models) {
    double mean =
        Arrays.stream(Vectors.of(models, model -> features[MODEL_FEATURES * model]))
            .average()
            .orElseThrow();
    double[] contrasted = features.clone();
    for (int model = 0; model < models; model++) {
      contrasted[MODEL_FEATURES * model] = CONTRAST * (features[MODEL_FEATURES * model] - mean);
    }
    return contrasted;
  }
}
