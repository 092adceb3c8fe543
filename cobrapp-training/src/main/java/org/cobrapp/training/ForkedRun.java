package org.cobrapp.training;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.cobrapp.Optimizer;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.selection.SelectionState;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A training run that is replayed up to some of its choices, and continued from there with each
 * model in turn. The continuations share their past and their random numbers, so their gains differ
 * by the model alone.
 */
final class ForkedRun {
  /** The steps for which a model is kept: fewer show mostly luck, and more cost more. */
  static final int HORIZON = 12;

  /** The choices between forks. Nearer forks cost as much, and tell less that is new. */
  static final int INTERVAL = 32;

  /** The run sometimes repeats its last model, and sometimes takes any, to meet varied states. */
  private static final double REPEATING = 0.3;

  private static final double EXPLORING = 0.25;

  @SuppressWarnings("ArrayRecordComponent")
  private record Choice(double[] state, int model, int evaluations, boolean solved) {}

  private final TrainingSetup setup;
  private final DoubleProblem problem;
  private final ToIntFunction<double[]> guide;
  private final RandomGenerator random;
  private final Optimizer.Builder options;
  private final List<Choice> choices = new ArrayList<>();
  private final ScoredRun trunk;

  /**
   * Plays the run.
   *
   * @param guide the model to take in a state, where the run does not explore
   */
  ForkedRun(TrainingSetup setup, DoubleProblem problem, ToIntFunction<double[]> guide, long seed) {
    this.setup = setup;
    this.problem = problem;
    this.guide = guide;
    random = new Random(seed);
    options = setup.options(problem, random.nextLong());
    trunk = new ScoredRun(options.selector(this::choose).build(), problem);
    trunk.advance(setup.budget());
  }

  List<double[]> states() {
    return choices.stream().map(Choice::state).toList();
  }

  /** Tries every model at evenly spaced choices, until the problem is solved. */
  List<Fork> fork() {
    int open = (int) choices.stream().filter(choice -> !choice.solved()).count();
    List<Fork> forks = new ArrayList<>();
    for (int k = random.nextInt(Math.max(1, Math.min(INTERVAL, open))); k < open; k += INTERVAL) {
      int index = k;
      forks.add(
          new Fork(
              choices.get(k).state(), Vectors.of(setup.models(), model -> gain(index, model))));
    }
    return forks;
  }

  private double gain(int choice, int model) {
    Iterator<Choice> earlier = choices.subList(0, choice).iterator();
    Optimizer optimizer =
        options.selector(state -> earlier.hasNext() ? earlier.next().model() : model).build();
    ScoredRun branch =
        new ScoredRun(optimizer, problem)
            .replay(trunk.evaluations().subList(0, choices.get(choice).evaluations()));
    double before = branch.digits();
    return (float) (branch.advance(HORIZON).digits() - before);
  }

  private int choose(SelectionState selection) {
    double[] features = selection.features();
    // A checkpoint holds floats, and a resumed training must see what an unbroken one does.
    double[] state = Vectors.of(features.length, i -> (float) features[i]);
    int model;
    if (!choices.isEmpty() && random.nextDouble() < REPEATING) {
      model = choices.get(choices.size() - 1).model();
    } else {
      model =
          random.nextDouble() < EXPLORING
              ? random.nextInt(setup.models())
              : guide.applyAsInt(state);
    }
    choices.add(new Choice(state, model, trunk.evaluations().size(), trunk.isSolved()));
    return model;
  }
}
