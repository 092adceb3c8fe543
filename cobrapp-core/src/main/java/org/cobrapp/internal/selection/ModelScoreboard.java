package org.cobrapp.internal.selection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.selection.SelectionState;

/** How each model of the pool has fared, and the choice that a selector makes from that. */
public final class ModelScoreboard {
  /** Which features a policy is given. */
  public enum Features {
    /** The COBRA++ paper's. */
    PUBLISHED,
    /**
     * Those, with the error and the three oldest choices replaced by how each model compares with
     * the best.
     */
    COMPARATIVE
  }

  /** How badly a model does on an output. */
  public interface Measure {
    double of(int model, int output);
  }

  /** Steps over which errors count: longer is steadier, shorter follows the search's phase. */
  private static final int ERROR_WINDOW = 10;

  /** The length of the features' memories of choices, uses and objectives. */
  private static final int MEMORY = 5;

  /** Ratios span many decades, so features give them on a log scale of this many. */
  private static final double DECADES = 12;

  /** A constraint's surprise is at most this many steps old, and fresh where there are few. */
  private static final int MOST_TURNS = 5;

  private static final int OUTPUTS_A_TURN = 8;

  private record Judged(int model, int output) {}

  private final Map<Judged, Double> judged = new HashMap<>();
  private final ModelSelector selector;
  private final int models;
  private final Features kind;

  /** Newest first. */
  private final Deque<StepErrors> errors = new ArrayDeque<>();

  /** Newest first. */
  private final Deque<Integer> choices = new ArrayDeque<>();

  /** For each model, newest first, whether its uses gave feasible points. */
  private final List<Deque<Boolean>> uses = new ArrayList<>();

  private final int[] improvements;

  public ModelScoreboard(ModelSelector selector, int models, Features kind) {
    this.selector = selector;
    this.kind = kind;
    this.models = models;
    improvements = new int[models];
    for (int model = 0; model < models; model++) {
      uses.add(new ArrayDeque<>());
    }
  }

  /** Returns the model for each output, given how surprised each is by the present data. */
  public int[] choose(History history, Measure surprises, RandomGenerator random) {
    SelectionState state = new State(history, surprises, random);
    int[] chosen = new int[history.outputs()];
    chosen[0] = checked(selector.choose(state));
    for (int output = 1; output < chosen.length; output++) {
      chosen[output] = checked(selector.chooseForConstraint(state, output, chosen[0]));
    }
    return chosen;
  }

  /** Credits a model with the history's last sample. */
  public void recordUse(int model, History history) {
    remember(choices, model, MEMORY);
    remember(uses.get(model), history.last().isFeasible(), MEMORY);
    if (history.lastImproved()) {
      improvements[model]++;
    }
  }

  /** Records errors[model][output] at a point that no model had seen, for when they are wanted. */
  public void recordErrors(Supplier<double[][]> stepErrors) {
    remember(errors, new StepErrors(stepErrors), ERROR_WINDOW);
  }

  private int checked(int model) {
    if (model < 0 || model >= models) {
      throw new IllegalStateException(
          "The selector chose model %s, but the pool has models 0 to %s"
              .formatted(model, models - 1));
    }
    return model;
  }

  private double[] errorsOf(int model, int output) {
    return errors.stream().mapToDouble(step -> step.of(model, output)).toArray();
  }

  private static <T> void remember(Deque<T> memory, T newest, int length) {
    memory.addFirst(newest);
    if (memory.size() > length) {
      memory.removeLast();
    }
  }

  /** Maps ratios from 1e-12 to 1 onto [0, 1]. */
  private static double onLogScale(double ratio) {
    return ratio > 0 ? Math.max(0, Math.min(1, 1 + Math.log10(ratio) / DECADES)) : 0;
  }

  private final class State implements SelectionState {
    private final History history;
    private final Measure surprises;
    private final RandomGenerator random;

    State(History history, Measure surprises, RandomGenerator random) {
      this.surprises = surprises;
      this.history = history;
      this.random = random;
    }

    @Override
    public int models() {
      return models;
    }

    @Override
    public double error(int model, int output) {
      return Vectors.median(errorsOf(model, output));
    }

    @Override
    public double surprise(int model, int output) {
      // Judging many constraints would cost more than fitting them, so they take turns.
      int turns = Math.min(MOST_TURNS, 1 + history.outputs() / OUTPUTS_A_TURN);
      Judged key = new Judged(model, output);
      if (output == 0 || (history.size() + output) % turns == 0) {
        judged.remove(key);
      }
      return judged.computeIfAbsent(key, unused -> surprises.of(model, output));
    }

    @Override
    public RandomGenerator random() {
      return random;
    }

    @Override
    public double[] features() {
      double[] objectives = Sample.outputs(history.usable(), 0);
      double range = Vectors.range(objectives);
      int allImprovements = Math.max(1, Arrays.stream(improvements).sum());
      double[] features = new double[MODEL_FEATURES * models + RUN_FEATURES];
      for (int model = 0; model < models; model++) {
        int first = MODEL_FEATURES * model;
        features[first] = onLogScale(Arrays.stream(errorsOf(model, 0)).average().orElse(0) / range);
        features[first + MEMORY + 1] =
            Collections.frequency(uses.get(model), true) / (double) MEMORY;
        features[first + MEMORY + 2] = improvements[model] / (double) allImprovements;
      }
      int stepsAgo = 1;
      for (int model : choices) {
        features[MODEL_FEATURES * model + stepsAgo++] = 1;
      }
      double[] latest =
          Arrays.copyOfRange(
              objectives, Math.max(0, objectives.length - MEMORY), objectives.length);
      features[MODEL_FEATURES * models] = onLogScale(deviation(latest) / range);
      features[MODEL_FEATURES * models + 1] =
          Math.min(1, history.size() / (double) history.budget());
      if (kind == Features.COMPARATIVE) {
        compare(
            features,
            0,
            3,
            (model, output) -> Math.log10(Math.max(Double.MIN_NORMAL, error(model, output))));
        compare(
            features,
            4,
            5,
            (model, output) -> surprise(model, output) / (10 * history.dimension()));
      }
      return features;
    }

    /**
     * Writes how far each model is behind the best by a measure, as x / (1 + x): for the objective
     * into one slot, and averaged over the constraints into another.
     */
    private void compare(
        double[] features, int objectiveSlot, int constraintSlot, Measure measure) {
      double[][] behind = new double[history.outputs()][];
      for (int output = 0; output < behind.length; output++) {
        int column = output;
        double[] values = Vectors.of(models, model -> measure.of(model, column));
        double best = values[Vectors.argMin(values)];
        behind[output] =
            Vectors.of(
                models, model -> values[model] > best ? 1 - 1 / (1 + (values[model] - best)) : 0);
      }
      for (int model = 0; model < models; model++) {
        int index = model;
        features[MODEL_FEATURES * model + objectiveSlot] = behind[0][model];
        features[MODEL_FEATURES * model + constraintSlot] =
            Arrays.stream(behind).skip(1).mapToDouble(row -> row[index]).average().orElse(0);
      }
    }

    private static double deviation(double[] values) {
      double mean = Arrays.stream(values).average().orElse(0);
      return Vectors.norm(Vectors.of(values.length, i -> values[i] - mean))
          / Math.sqrt(values.length);
    }
  }
}
