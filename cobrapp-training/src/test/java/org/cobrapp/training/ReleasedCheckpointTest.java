package org.cobrapp.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.OptionalDouble;
import java.util.zip.GZIPInputStream;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 0.1 wrote this checkpoint after one epoch of {@link #training}. */
class ReleasedCheckpointTest {
  private static final Path RELEASED = Path.of("src/test/resources/release-0.1/checkpoint");
  private static final int RUNS = 32;
  private static final int BUDGET = 40;

  @TempDir Path folder;
  private Path checkpoint;
  private final Waves waves = new Waves();

  @BeforeEach
  void copyTheCheckpoint() throws IOException {
    checkpoint = Files.copy(RELEASED, folder.resolve("checkpoint"));
  }

  @Test
  void itGivesThePolicyThatTheReleaseGaveWithoutAnEvaluation() throws IOException {
    assertThat(training().epochs(1).run().checksum()).isEqualTo("92cc8a8e");
    assertThat(waves.evaluations).isZero();
  }

  @Test
  void theMomentsAndTheReplayBufferAreReadWhole() throws IOException {
    TrainingSetup setup = training().setup();
    Trainer trainer = training().trainer();
    Path copy = folder.resolve("copy");

    new Checkpoint(copy, setup, trainer).save(new Checkpoint(checkpoint, setup, trainer).load(1));

    assertThat(unzipped(copy)).isEqualTo(unzipped(RELEASED));
  }

  @Test
  void itGoesOnWithTheSecondEpochAlone() throws IOException {
    Policy policy = training().epochs(2).run();

    assertThat(waves.evaluations).isEqualTo(RUNS * BUDGET);
    assertThat(policy.notes().get("returns").split(" ")).hasSize(2).startsWith("5.02");
  }

  @Test
  void itSaysWhichLearnerGoesOnWithIt() {
    assertThat(Learner.ofCheckpoint(checkpoint)).contains(Learner.Q_LEARNING);
    assertThat(Learner.ofCheckpoint(folder.resolve("none"))).isEmpty();
  }

  private Training training() {
    return Training.of(Algorithm.TR_COBRA_PLUS_PLUS, Collections.nCopies(RUNS, waves))
        .budget(BUDGET)
        .checkpoint(checkpoint);
  }

  private static byte[] unzipped(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }

  @SuppressWarnings("serial")
  private static final class Waves extends AbstractConstrainedProblem {
    int evaluations;

    Waves() {
      super("waves", Task.builder().real("x", -2, 2).real("y", -2, 2).inequality("g").build());
    }

    @Override
    public OptionalDouble optimum() {
      return OptionalDouble.of(-Math.exp(2));
    }

    @Override
    protected Outcome outcomeAt(double[] p) {
      evaluations++;
      return Outcome.of(Math.sin(p[0]) * Math.exp(p[1]), p[0] * p[1] - 1);
    }
  }
}
