package org.cobrapp.training;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cobrapp.internal.network.NetworkLayer;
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
final class TrainableNetwork {
  private static final int[] MODEL_WIDTHS = {32, 16};
  private static final int[] RUN_WIDTHS = {16, 16};
  private static final int[] HEAD_WIDTHS = {32, 64, 128};

  private final ComputationGraph graph;
  private final int models;

  private final boolean extractors;

  /** Without extractors, the head takes each model's features followed by the run's. */
  TrainableNetwork(int models, boolean extractors, double learningRate, long seed) {
    this.models = models;
    this.extractors = extractors;
    GraphBuilder builder =
        new NeuralNetConfiguration.Builder()
            .seed(new SplittableRandom(seed).nextInt(1, Integer.MAX_VALUE)) // 0 would be the clock
            .weightInit(WeightInit.XAVIER)
            .activation(Activation.RELU)
            .updater(new Adam(learningRate))
            .graphBuilder();
    if (extractors) {
      builder
          .addInputs("model", "run")
          .setInputTypes(
              InputType.feedForward(modelInputs()),
              InputType.feedForward(SelectionState.RUN_FEATURES));
      builder.addVertex(
          "head",
          new MergeVertex(),
          stack(builder, "model", MODEL_WIDTHS),
          stack(builder, "run", RUN_WIDTHS));
    } else {
      builder.addInputs("head").setInputTypes(InputType.feedForward(interleaved().length));
    }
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

  /** Loads DL4J's native libraries, so that their lack shows before any work is done. */
  static void load() {
    Nd4j.getBackend();
  }

  /** Returns values[state][action]. */
  double[][] values(List<double[]> states) {
    return rows(graph.outputSingle(inputs(states)));
  }

  /**
   * Takes one gradient step on the squared distance of each taken action's value from its target.
   */
  void fit(List<Transition> batch, double[] targets) {
    float[] labels = new float[batch.size() * models];
    float[] taken = new float[labels.length];
    int[] shape = {batch.size(), models};
    for (int i = 0; i < targets.length; i++) {
      labels[i * models + batch.get(i).action()] = (float) targets[i];
      taken[i * models + batch.get(i).action()] = 1;
    }
    graph.fit(
        inputs(batch.stream().map(Transition::state).toList()),
        new INDArray[] {Nd4j.create(labels, shape)},
        null,
        new INDArray[] {Nd4j.create(taken, shape)});
  }

  /** Takes one gradient step on the squared distance of all values from their targets. */
  void fitAll(List<double[]> states, List<double[]> targets) {
    graph.fit(
        inputs(states), new INDArray[] {columns(targets, IntStream.range(0, models).toArray())});
  }

  void setLearningRate(double rate) {
    graph.setLearningRate(rate);
  }

  void copyFrom(TrainableNetwork other) {
    graph.params().assign(other.graph.params());
  }

  int updates() {
    return graph.getIterationCount();
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(updates());
    for (INDArray part : state()) {
      Checkpoint.write(out, part.toDoubleVector());
    }
  }

  void read(DataInputStream in) throws IOException {
    graph.getConfiguration().setIterationCount(in.readInt());
    for (INDArray part : state()) {
      part.assign(Nd4j.create(Checkpoint.values(in)).reshape(part.shape()));
    }
  }

  /** Returns the same function in plain Java. */
  QNetwork export() {
    if (!extractors) {
      List<NetworkLayer> head = new ArrayList<>(layers("head", HEAD_WIDTHS.length + 1));
      head.set(0, folded(head.get(0)));
      return new QNetwork(List.of(), List.of(), head);
    }
    return new QNetwork(
        layers("model", MODEL_WIDTHS.length),
        layers("run", RUN_WIDTHS.length),
        layers("head", HEAD_WIDTHS.length + 1));
  }

  private int modelInputs() {
    return SelectionState.MODEL_FEATURES * models;
  }

  /** The weights, and Adam's moments. */
  private List<INDArray> state() {
    return List.of(graph.params(), graph.getUpdater().getStateViewArray());
  }

  private int features() {
    return modelInputs() + SelectionState.RUN_FEATURES;
  }

  /** Returns the features' numbers in the order model 1, run, model 2, run and so on. */
  private int[] interleaved() {
    return IntStream.range(0, models)
        .flatMap(
            model ->
                IntStream.concat(
                    IntStream.range(
                        model * SelectionState.MODEL_FEATURES,
                        (model + 1) * SelectionState.MODEL_FEATURES),
                    IntStream.range(modelInputs(), features())))
        .toArray();
  }

  /** Returns the layer that takes each feature once, with the weights of its copies added up. */
  private NetworkLayer folded(NetworkLayer layer) {
    int[] sources = interleaved();
    double[][] weights = new double[layer.outputs()][features()];
    for (int row = 0; row < weights.length; row++) {
      for (int k = 0; k < sources.length; k++) {
        weights[row][sources[k]] += layer.weights()[row][k];
      }
    }
    return new NetworkLayer(weights, layer.biases());
  }

  private INDArray[] inputs(List<double[]> states) {
    return extractors
        ? new INDArray[] {
          columns(states, IntStream.range(0, modelInputs()).toArray()),
          columns(states, IntStream.range(modelInputs(), features()).toArray())
        }
        : new INDArray[] {columns(states, interleaved())};
  }

  /**
   * Copies a matrix at once; ND4J's own conversion goes row by row, and costs more than the
   * learning.
   */
  private static double[][] rows(INDArray matrix) {
    float[] flat = new float[(int) matrix.length()];
    matrix.dup('c').data().asNioFloat().get(flat);
    int width = matrix.columns();
    double[][] rows = new double[matrix.rows()][width];
    for (int i = 0; i < flat.length; i++) {
      rows[i / width][i % width] = flat[i];
    }
    return rows;
  }

  private static INDArray columns(List<double[]> states, int[] features) {
    float[] flat = new float[states.size() * features.length];
    int next = 0;
    for (double[] state : states) {
      for (int feature : features) {
        flat[next++] = (float) state[feature];
      }
    }
    return Nd4j.create(flat, new int[] {states.size(), features.length});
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

  private List<NetworkLayer> layers(String part, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> graph.getLayer(part + i))
        .map(
            layer ->
                new NetworkLayer(
                    rows(layer.getParam("W").transpose()), layer.getParam("b").toDoubleVector()))
        .toList();
  }
}
