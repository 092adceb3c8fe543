package org.cobrapp.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Makes runs on a copy of a study, which it builds when first asked. */
final class RemoteWorker implements Cluster.Worker {
  private static final long serialVersionUID = 1;

  private final Study.Recipe recipe;
  private transient @Nullable Study study;
  private transient @Nullable Map<String, PlannedRun> runs;

  RemoteWorker(Study.Recipe recipe) {
    this.recipe = recipe;
  }

  /** Returns all that a run depends on, so that no other study takes the ticket for its own. */
  static String ticket(Study study, PlannedRun run) {
    return "%s (%s, revision %s; seed %s, budget %s, %s, outputs %s)"
        .formatted(
            run,
            run.contender().settings(),
            run.contender().revision(),
            study.seed(),
            study.evaluations(run.problem()),
            study.score(),
            study.conditions());
  }

  @Override
  public String perform(String ticket) {
    try {
      PlannedRun run = runs().get(ticket);
      if (run == null) {
        throw new InvalidInputException("The recipe builds another study, which lacks " + ticket);
      }
      return StudyJson.text(run.make(Objects.requireNonNull(study), crash -> {}));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized Map<String, PlannedRun> runs() throws IOException {
    if (runs == null) {
      Study built = recipe.build();
      runs = built.runs().stream().collect(Collectors.toMap(run -> ticket(built, run), run -> run));
      study = built;
    }
    return runs;
  }
}
