package org.cobrapp.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.InvalidInputException;

/**
 * Two perceptrons condense the models' and the run's features, and a third turns what they give
 * into a value for each model. Without the two, the third takes the features themselves. Every
 * layer but the last is followed by a ReLU.
 */
public record QNetwork(
    List<NetworkLayer> modelLayers, List<NetworkLayer> runLayers, List<NetworkLayer> headLayers) {
  /** Checks that the layers fit each other. */
  public QNetwork {
    if (modelLayers.isEmpty() != runLayers.isEmpty() || headLayers.isEmpty()) {
      throw new InvalidInputException("a part of the network has no layer");
    }
    width(
        headLayers,
        modelLayers.isEmpty()
            ? inputs(headLayers)
            : width(modelLayers, inputs(modelLayers)) + width(runLayers, inputs(runLayers)));
  }

  public int inputs() {
    return modelLayers.isEmpty() ? inputs(headLayers) : inputs(modelLayers) + inputs(runLayers);
  }

  public int outputs() {
    return headLayers.get(headLayers.size() - 1).outputs();
  }

  /** Returns the model of the highest value. */
  public int best(double[] features) {
    return Vectors.argMin(Vectors.times(-1, values(features)));
  }

  /** Returns each model's value, for the models' features followed by the run's. */
  public double[] values(double[] features) {
    double[] models = hidden(modelLayers, Arrays.copyOf(features, inputs(modelLayers)));
    double[] run =
        hidden(runLayers, Arrays.copyOfRange(features, inputs(modelLayers), features.length));
    double[] merged = DoubleStream.concat(Arrays.stream(models), Arrays.stream(run)).toArray();
    int last = headLayers.size() - 1;
    return headLayers.get(last).apply(hidden(headLayers.subList(0, last), merged));
  }

  /** Returns this network with a change to the layer that takes the models' features. */
  public QNetwork withFirstLayer(UnaryOperator<NetworkLayer> change) {
    List<NetworkLayer> layers = new ArrayList<>(modelLayers.isEmpty() ? headLayers : modelLayers);
    layers.set(0, change.apply(layers.get(0)));
    return modelLayers.isEmpty()
        ? new QNetwork(modelLayers, runLayers, layers)
        : new QNetwork(layers, runLayers, headLayers);
  }

  private static int inputs(List<NetworkLayer> layers) {
    return layers.isEmpty() ? 0 : layers.get(0).inputs();
  }

  private static double[] hidden(List<NetworkLayer> layers, double[] input) {
    double[] signal = input;
    for (NetworkLayer layer : layers) {
      signal = Arrays.stream(layer.apply(signal)).map(value -> Math.max(0, value)).toArray();
    }
    return signal;
  }

  private static int width(List<NetworkLayer> layers, int inputs) {
    int width = inputs;
    for (NetworkLayer layer : layers) {
      if (layer.inputs() != width) {
        throw new InvalidInputException(
            "a layer takes %s values but is given %s".formatted(layer.inputs(), width));
      }
      width = layer.outputs();
    }
    return width;
  }
}
