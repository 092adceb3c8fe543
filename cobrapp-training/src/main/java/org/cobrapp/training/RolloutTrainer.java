package org.cobrapp.training;

import static org.cobrapp.selection.SelectionState.MODEL_FEATURES;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.cobrapp.Algorithm;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.network.PolicyFile;
import org.cobrapp.internal.network.QNetwork;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Learns from rollouts. Each epoch forks one run on each problem, fits a {@link SharedScorer} to
 * all forks so far, and has a network from a new seed imitate it. The network that gains the most
 * digits on the validation problems is kept.
 */
final class RolloutTrainer implements Trainer {
  /**
   * The digits that a model's value loses for each use among the latest steps. A global search
   * gains from changing its model, which a rollout that keeps one model cannot show.
   */
  private static final double FATIGUE = 0.04;

  /** COBRA++'s features 1 to this say whether the model was chosen so many steps ago. */
  private static final int LATEST = 5;

  private record Lesson(List<double[]> states, List<Fork> forks) {}

  private final TrainingSetup setup;
  private final List<DoubleProblem> validation;
  private final ParallelRuns runs;
  private final List<double[]> states = new ArrayList<>();
  private final List<Fork> forks = new ArrayList<>();
  private Optional<PolicyFile> kept = Optional.empty();
  private double keptDigits = Double.NEGATIVE_INFINITY;

  RolloutTrainer(TrainingSetup setup, List<DoubleProblem> validation, int threads) {
    TrainingSetup.requireOptima(validation);
    TrainableNetwork.load();
    this.setup = setup;
    this.validation = validation;
    runs = new ParallelRuns(threads);
  }

  @Override
  public Learner learner() {
    return Learner.ROLLOUTS;
  }

  @Override
  public Map<String, String> notes() {
    Map<String, String> notes = setup.notes();
    notes.put(
        "learner",
        "rollouts of %s steps, every %s steps".formatted(ForkedRun.HORIZON, ForkedRun.INTERVAL));
    notes.put("validation", TrainingSetup.describe(validation));
    return notes;
  }

  @Override
  public int runsInAnEpoch() {
    return setup.problems().size() + validation.size();
  }

  @Override
  public double playEpoch(int epoch, Runnable afterRun) throws IOException {
    Random random = setup.random(epoch);
    SharedScorer guide = new SharedScorer(setup.models(), forks);
    List<Lesson> lessons =
        runs.play(
            setup.problems(),
            random,
            afterRun,
            (problem, seed) -> {
              ForkedRun run = new ForkedRun(setup, problem, guide::best, seed);
              return new Lesson(run.states(), run.fork());
            });
    for (Lesson lesson : lessons) {
      states.addAll(lesson.states());
      forks.addAll(lesson.forks());
    }
    if (forks.isEmpty()) {
      throw new InvalidInputException(
          "Nothing was learned: no run took a step between its design and its optimum; raise the budget");
    }

    SharedScorer scorer = new SharedScorer(setup.models(), forks);
    QNetwork network =
        Imitation.of(
            state -> Vectors.minus(scorer.advantages(state), fatigue(state)),
            states,
            setup,
            random);
    PolicyFile candidate =
        new PolicyFile(setup.algorithm().id(), setup.pool().names(), Map.of(), network);
    double digits = validate(Training.policy(candidate), afterRun);
    if (digits > keptDigits) {
      kept = Optional.of(candidate);
      keptDigits = digits;
    }
    return digits;
  }

  private double[] fatigue(double[] state) {
    double loss = setup.algorithm() == Algorithm.COBRA_PLUS_PLUS ? FATIGUE : 0;
    return Vectors.of(
        setup.models(),
        model ->
            loss
                * Arrays.stream(
                        state, MODEL_FEATURES * model + 1, MODEL_FEATURES * model + 1 + LATEST)
                    .sum());
  }

  /** Every epoch's policy meets the same seeds, which are those of no training epoch. */
  private double validate(Policy policy, Runnable afterRun) throws IOException {
    return runs
        .play(
            validation,
            setup.random(0),
            afterRun,
            (problem, seed) ->
                new ScoredRun(setup.options(problem, seed).selector(policy).build(), problem)
                    .advance(setup.budget())
                    .digits())
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  @Override
  public QNetwork network() {
    return kept.orElseThrow().network();
  }

  @Override
  public void write(DataOutputStream out) throws IOException {
    Checkpoint.write(out, states);
    Checkpoint.write(out, forks.stream().map(Fork::state).toList());
    Checkpoint.write(out, forks.stream().map(Fork::gains).toList());
    out.writeDouble(keptDigits);
    out.write(kept.orElseThrow().text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void read(DataInputStream in) throws IOException {
    states.addAll(Checkpoint.rows(in));
    List<double[]> forked = Checkpoint.rows(in);
    List<double[]> gains = Checkpoint.rows(in);
    keptDigits = in.readDouble();
    // Reading to the end checks the file's sum, so what follows can trust it.
    kept = Optional.of(PolicyFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    for (int k = 0; k < forked.size(); k++) {
      forks.add(new Fork(forked.get(k), gains.get(k)));
    }
  }
}
