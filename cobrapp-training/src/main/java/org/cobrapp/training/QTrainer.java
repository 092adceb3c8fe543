package org.cobrapp.training;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cobrapp.internal.network.QNetwork;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Plays the problems in random order, with a {@link QLearner} choosing the models. */
final class QTrainer implements Trainer {
  private final TrainingSetup setup;
  private final QLearner.Settings settings;
  private final QLearner learner;

  QTrainer(TrainingSetup setup, QLearner.Settings settings) {
    this.setup = setup;
    this.settings = settings;
    learner = new QLearner(setup.models(), setup.extractors(), settings, setup.seed());
  }

  @Override
  public Learner learner() {
    return Learner.Q_LEARNING;
  }

  @Override
  public Map<String, String> notes() {
    Map<String, String> notes = setup.notes();
    notes.put("learner", settings.toString());
    return notes;
  }

  @Override
  public int runsInAnEpoch() {
    return setup.problems().size();
  }

  @Override
  public double playEpoch(int epoch, Runnable afterRun) {
    Random random = setup.random(epoch);
    List<DoubleProblem> order = new ArrayList<>(setup.problems());
    Collections.shuffle(order, random);
    double total = 0;
    for (DoubleProblem problem : order) {
      total +=
          new Episode(learner, random)
              .play(setup.options(problem, random.nextLong()), problem, setup.reward());
      afterRun.run();
    }
    return total / order.size();
  }

  @Override
  public QNetwork network() {
    if (!learner.hasLearned()) {
      throw new InvalidInputException(
          "Nothing was learned: the runs had too few steps after their designs for a batch of %s; raise the budget or the epochs"
              .formatted(settings.batch()));
    }
    return learner.network();
  }

  @Override
  public void write(DataOutputStream out) throws IOException {
    learner.write(out);
  }

  @Override
  public void read(DataInputStream in) throws IOException {
    learner.read(in);
  }
}
