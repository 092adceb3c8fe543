package org.cobrapp.moea;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;

/** A run's evaluations and their solutions, which a checkpoint holds. */
final class RunHistory {
  private final Task task;
  private final List<Evaluation> evaluations = new ArrayList<>();

  /** Those that did not fail. A checkpoint of format 1 kept only the best. */
  private final List<Solution> solutions = new ArrayList<>();

  private final NondominatedPopulation best = new NondominatedPopulation();

  RunHistory(Task task) {
    this.task = task;
  }

  void add(Evaluation evaluation, Solution solution) {
    evaluations.add(evaluation);
    if (evaluation.outcome().failure().isEmpty()) {
      keep(solution);
    }
  }

  int size() {
    return evaluations.size();
  }

  int failures() {
    return (int) evaluations.stream().filter(e -> e.outcome().failure().isPresent()).count();
  }

  List<Evaluation> evaluations() {
    return Collections.unmodifiableList(evaluations);
  }

  NondominatedPopulation best() {
    return new NondominatedPopulation(best);
  }

  Optional<Solution> solutionAt(double[] point) {
    return solutions.stream().filter(s -> Arrays.equals(Encoding.point(s), point)).findFirst();
  }

  void write(ObjectOutputStream stream) throws IOException {
    stream.writeObject(solutions.toArray(Solution[]::new));
    stream.writeInt(evaluations.size());
    for (Evaluation evaluation : evaluations) {
      stream.writeObject(evaluation.point());
      stream.writeObject(evaluation.outcome().failure().orElse(null));
      stream.writeObject(evaluation.outcome().reported());
    }
  }

  void read(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    Arrays.stream((Solution[]) stream.readObject()).forEach(this::keep);
    int m = task.objectives().size();
    for (int left = stream.readInt(); left > 0; left--) {
      double[] point = (double[]) stream.readObject();
      String failure = (String) stream.readObject();
      double[] values = (double[]) stream.readObject();
      double[] objectives = Arrays.copyOf(values, Math.min(m, values.length));
      double[] excesses = Arrays.copyOfRange(values, objectives.length, values.length);
      Outcome outcome =
          failure == null
              ? Outcome.of(objectives, excesses)
              : Outcome.partial(failure, objectives, excesses);
      evaluations.add(Evaluation.of(task, point, outcome));
    }
  }

  void readFormat1(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    Optional.ofNullable((Solution) stream.readObject()).ifPresent(this::keep);
    for (int left = stream.readInt(); left > 0; left--) {
      double[] point = (double[]) stream.readObject();
      String failure = (String) stream.readObject();
      Outcome outcome = Outcome.of(stream.readDouble(), (double[]) stream.readObject());
      evaluations.add(
          Evaluation.of(task, point, failure == null ? outcome : Outcome.failed(failure)));
    }
  }

  private void keep(Solution solution) {
    solutions.add(solution);
    best.add(solution);
  }
}
