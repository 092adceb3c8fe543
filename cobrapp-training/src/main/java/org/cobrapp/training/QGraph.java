package org.cobrapp.training;

import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.network.Layer;
import org.cobrapp.internal.network.QNetwork;
import org.cobrapp.selection.SelectionState;
import org.deeplearning4j.nn.conf.ComputationGraphConfiguration.GraphBuilder;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.graph.MergeVertex;
import org.deeplearning4j.nn.conf.inputs.InputType;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.nn.weights.WeightInit;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.lossfunctions.LossFunctions.LossFunction;

/** The Q-network in DL4J, where it can learn. It is the only class that knows DL4J. */
final class QGraph {
  private static final int[] MODEL_WIDTHS = {32, 16};
  private static final int[] RUN_WIDTHS = {16, 16};
  private static final int[] HEAD_WIDTHS = {32, 64, 128};

  private final ComputationGraph graph;
  private final int models;

  QGraph(int models, double learningRate, long seed) {
    this.models = models;
    GraphBuilder builder =
        new NeuralNetConfiguration.Builder()
            .seed(seed)
            .weightInit(WeightInit.XAVIER)
            .activation(Activation.RELU)
            .updater(new Adam(learningRate))
            .graphBuilder()
            .addInputs("model", "run")
            .setInputTypes(
                InputType.feedForward(modelInputs()),
                InputType.feedForward(SelectionState.RUN_FEATURES));
    builder.addVertex(
        "head",
        new MergeVertex(),
        stack(builder, "model", MODEL_WIDTHS),
        stack(builder, "run", RUN_WIDTHS));
    String hidden = stack(builder, "head", HEAD_WIDTHS);
    String output = "head" + HEAD_WIDTHS.length;
    builder.addLayer(
        output,
        new OutputLayer.Builder(LossFunction.L2)
            .activation(Activation.IDENTITY)
            .nOut(models)
            .build(),
        hidden);
    graph = new ComputationGraph(builder.setOutputs(output).build());
    graph.init();
  }

  /** Returns values[state][action]. */
  double[][] values(List<double[]> states) {
    return graph.outputSingle(inputs(states)).toDoubleMatrix();
  }

  /**
   * Takes one gradient step on the squared distance of each taken action's value from its target.
   */
  void fit(List<Transition> batch, double[] targets) {
    float[][] labels = new float[batch.size()][models];
    float[][] taken = new float[batch.size()][models];
    for (int i = 0; i < targets.length; i++) {
      labels[i][batch.get(i).action()] = (float) targets[i];
      taken[i][batch.get(i).action()] = 1;
    }
    graph.fit(
        inputs(batch.stream().map(Transition::state).toList()),
        new INDArray[] {Nd4j.create(labels)},
        null,
        new INDArray[] {Nd4j.create(taken)});
  }

  void copyFrom(QGraph other) {
    graph.params().assign(other.graph.params());
  }

  /** Returns the same function in plain Java. */
  QNetwork export() {
    return new QNetwork(
        layers("model", MODEL_WIDTHS.length),
        layers("run", RUN_WIDTHS.length),
        layers("head", HEAD_WIDTHS.length + 1));
  }

  private int modelInputs() {
    return SelectionState.MODEL_FEATURES * models;
  }

  private INDArray[] inputs(List<double[]> states) {
    return new INDArray[] {
      columns(states, 0, modelInputs()), columns(states, modelInputs(), SelectionState.RUN_FEATURES)
    };
  }

  private static INDArray columns(List<double[]> states, int first, int count) {
    float[] flat = new float[states.size() * count];
    for (int i = 0; i < flat.length; i++) {
      flat[i] = (float) states.get(i / count)[first + i % count];
    }
    return Nd4j.create(flat, new int[] {states.size(), count});
  }

  /**
   * Stacks layers named input0, input1 and so on upon an input, and returns the last one's name.
   */
  private static String stack(GraphBuilder builder, String input, int[] widths) {
    String below = input;
    for (int i = 0; i < widths.length; i++) {
      builder.addLayer(input + i, new DenseLayer.Builder().nOut(widths[i]).build(), below);
      below = input + i;
    }
    return below;
  }

  private List<Layer> layers(String part, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> graph.getLayer(part + i))
        .map(
            layer ->
                new Layer(
                    layer.getParam("W").transpose().toDoubleMatrix(),
                    layer.getParam("b").toDoubleVector()))
        .toList();
  }
}
