package org.cobrapp.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.noise.OutputBelief;
import org.cobrapp.internal.noise.Recommender;
import org.cobrapp.internal.scale.ScaleChoice;
import org.cobrapp.internal.scale.Scales;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;

/**
 * A run's evaluations on their likeliest scales, and the design to build among them.
 *
 * @param history on those scales
 * @param recommender nothing where the outputs are exact
 * @param design a sample of that history
 */
public record FittedHistory(
    Task task, History history, Scales scales, Optional<Recommender> recommender, Sample design) {
  /** Fits a history on the declared scales; nothing if it accepts no sample. */
  public static Optional<FittedHistory> of(Task task, History declared) {
    if (!declared.acceptsAny()) {
      return Optional.empty();
    }
    Scales scales = ScaleChoice.of(declared, Optional.empty());
    History history = scales.applyTo(declared);
    Optional<Recommender> recommender = Recommender.of(declared.space(), history, scales);
    Sample design = recommender.map(Recommender::choose).orElse(history.best());
    return Optional.of(new FittedHistory(task, history, scales, recommender, design));
  }

  /** Returns the history, on the declared scales, of the evaluations that have a place in it. */
  public static History declared(Task task, SearchSpace space, List<Evaluation> evaluations) {
    History history = new History(space, 1, task.constraints(), evaluations.size());
    evaluations.stream()
        .filter(made -> made.isAllowed() || space.hasPlaceFor(made.point()))
        .forEach(made -> history.add(Sample.of(space.scale(made.point()), made, task)));
    return history;
  }

  /** Returns the belief about one of the design's outputs, as a cost or an excess. */
  public OutputBelief belief(int output) {
    return recommender
        .map(models -> models.belief(design, output))
        .orElseGet(() -> new OutputBelief(scale(output).value(design.output(output)), 0, 0));
  }

  /** Returns whether the design is believed to meet every constraint. */
  boolean isFeasible() {
    List<Constraint> constraints = history.constraints();
    return history.accepts(design)
        && IntStream.range(0, constraints.size())
            .allMatch(i -> constraints.get(i).violation(belief(i + 1).value()) == 0);
  }

  RecentProgress progress() {
    return new RecentProgress(
        history.samples().stream().map(Sample::evaluation).toList(), history.dimension());
  }

  /** Returns the size of the design's objective, of which a gain or a loss is a share. */
  double size() {
    return progress().size(belief(0).value());
  }

  OutputScale scale(int output) {
    return scales.outputs().get(output);
  }

  SearchSpace space() {
    return history.space();
  }
}
