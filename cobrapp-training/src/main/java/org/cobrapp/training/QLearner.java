package org.cobrapp.training;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.network.QNetwork;

/**
 * Deep Q-learning with a replay buffer, a target network and ε-greedy actions (Mnih et al., 2015).
 */
final class QLearner {
  /**
   * The learner's constants.
   *
   * @param decay what ε is multiplied by at each step, from 1 down to {@code leastExploration}
   * @param updateInterval steps between gradient steps: fewer learn more and cost more
   * @param targetInterval steps between copies to the target network: fewer are quicker and shakier
   */
  record Settings(
      double decay,
      double leastExploration,
      int buffer,
      int batch,
      double discount,
      double learningRate,
      int updateInterval,
      int targetInterval) {
    /** The COBRA++ paper's, but for the update interval, which it leaves unclear. */
    static final Settings PAPER = new Settings(0.995, 0.01, 10_000, 1024, 0.95, 1e-3, 10, 500);

    /**
     * Digits gained are a noisy reward: this explores for longer, remembers more, moves less and
     * looks less far.
     */
    static final Settings PATIENT = new Settings(0.9998, 0.2, 50_000, 512, 0.5, 3e-4, 8, 500);

    Settings updatingEvery(int steps) {
      return new Settings(
          decay, leastExploration, buffer, batch, discount, learningRate, steps, targetInterval);
    }
  }

  private final Settings settings;
  private final int actions;

  private final TrainableNetwork online;
  private final TrainableNetwork target;
  private final List<Transition> buffer = new ArrayList<>();
  private QNetwork network;
  private int steps;

  QLearner(int actions, boolean extractors, Settings settings, long seed) {
    this.settings = settings;
    this.actions = actions;
    online = new TrainableNetwork(actions, extractors, settings.learningRate(), seed);
    target = new TrainableNetwork(actions, extractors, settings.learningRate(), seed);
    target.copyFrom(online);
    network = online.export();
  }

  int act(double[] state, RandomGenerator random) {
    double exploration = Math.max(settings.leastExploration(), Math.pow(settings.decay(), steps));
    return random.nextDouble() < exploration ? random.nextInt(actions) : network.best(state);
  }

  void observe(Transition transition, RandomGenerator random) {
    if (buffer.size() < settings.buffer()) {
      buffer.add(transition);
    } else {
      buffer.set(steps % settings.buffer(), transition);
    }
    steps++;
    if (buffer.size() >= settings.batch() && steps % settings.updateInterval() == 0) {
      update(random);
    }
    if (steps % settings.targetInterval() == 0) {
      target.copyFrom(online);
    }
  }

  /** Returns what has been learned so far. */
  QNetwork network() {
    return network;
  }

  boolean hasLearned() {
    return online.updates() > 0;
  }

  void write(DataOutputStream out) throws IOException {
    online.write(out);
    target.write(out);
    out.writeInt(steps);
    for (Transition step : buffer) {
      Checkpoint.write(out, step.state());
      out.writeInt(step.action());
      out.writeDouble(step.reward());
      Checkpoint.write(out, Objects.requireNonNullElse(step.next(), new double[0]));
    }
  }

  /** Puts a new learner into the state that {@link #write} wrote. */
  void read(DataInputStream in) throws IOException {
    online.read(in);
    target.read(in);
    steps = in.readInt();
    while (buffer.size() < Math.min(steps, settings.buffer())) {
      double[] state = Checkpoint.values(in);
      int action = in.readInt();
      double reward = in.readDouble();
      double[] next = Checkpoint.values(in);
      buffer.add(new Transition(state, action, reward, next.length == 0 ? null : next));
    }
    network = online.export();
  }

  /** Moves Q(s, a) toward r + discount · max Q_target(s′, ·). */
  private void update(RandomGenerator random) {
    List<Transition> batch =
        random.ints(settings.batch(), 0, buffer.size()).mapToObj(buffer::get).toList();
    double[][] futures =
        target.values(
            batch.stream().map(t -> Objects.requireNonNullElse(t.next(), t.state())).toList());
    double[] targets = new double[batch.size()];
    for (int i = 0; i < targets.length; i++) {
      double future =
          batch.get(i).next() == null ? 0 : Arrays.stream(futures[i]).max().orElseThrow();
      targets[i] = batch.get(i).reward() + settings.discount() * future;
    }
    online.fit(batch, targets);
    network = online.export();
  }
}
