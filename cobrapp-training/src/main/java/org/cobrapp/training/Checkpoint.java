package org.cobrapp.training;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.cobrapp.task.InvalidInputException;

/**
 * A training's state after an epoch. The file is gzipped: its name and format, the setup, each
 * epoch's return, then the trainer. Format 1 holds a Q-learning, and format 2 rollouts.
 */
final class Checkpoint {
  private static final Map<Learner, String> FORMATS =
      Map.of(Learner.Q_LEARNING, "cobrapp-checkpoint 1", Learner.ROLLOUTS, "cobrapp-checkpoint 2");

  private final Path file;
  private final Trainer trainer;
  private final String setup;

  Checkpoint(Path file, TrainingSetup setup, Trainer trainer) {
    this.file = file;
    this.trainer = trainer;
    this.setup = setup.algorithm().id() + " " + setup.pool().names() + " " + trainer.notes();
  }

  /** Returns the learner that wrote a file; nothing if there is none, or it is no checkpoint. */
  static Optional<Learner> learnerOf(Path file) {
    try (DataInputStream in = open(file)) {
      String format = in.readUTF();
      return Stream.of(Learner.values()).filter(l -> format.equals(FORMATS.get(l))).findFirst();
    } catch (IOException e) {
      return Optional.empty(); // loading says what is wrong with it
    }
  }

  private static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(
        new BufferedInputStream(
            new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))));
  }

  /** Restores the trainer, and returns the returns of the epochs that were saved. */
  List<Double> load(int mostEpochs) throws IOException {
    List<Double> returns = new ArrayList<>();
    Files.createDirectories(file.toAbsolutePath().getParent());
    if (!Files.exists(file)) {
      return returns;
    }
    try (DataInputStream in = open(file)) {
      if (!FORMATS.containsValue(in.readUTF())) {
        throw refusal("is of a later version of cobrapp, or is some other file");
      }
      String saved = in.readUTF();
      if (!saved.equals(setup)) {
        throw refusal("is of another training, " + saved);
      }
      for (int left = in.readInt(); left > 0; left--) {
        returns.add(in.readDouble());
      }
      if (returns.size() > mostEpochs) {
        throw refusal(
            "is at epoch %s, past the %s asked for".formatted(returns.size(), mostEpochs));
      }
      trainer.read(in);
      if (in.read() >= 0) {
        throw refusal("is damaged");
      } // at its end, gzip checks its sum
      return returns;
    } catch (ZipException | EOFException | UTFDataFormatException e) {
      throw refusal("is damaged");
    }
  }

  /** Replaces the file, so that a kill leaves the old one or the new. */
  void save(List<Double> returns) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(draft))))) {
      out.writeUTF(Objects.requireNonNull(FORMATS.get(trainer.learner())));
      out.writeUTF(setup);
      out.writeInt(returns.size());
      for (double value : returns) {
        out.writeDouble(value);
      }
      trainer.write(out);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Writes values as floats, which is all that the network sees of them. */
  static void write(DataOutputStream out, double[] values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeFloat((float) value);
    }
  }

  static double[] values(DataInputStream in) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(in.readFloat());
    }
    return values.build().toArray();
  }

  static void write(DataOutputStream out, List<double[]> rows) throws IOException {
    out.writeInt(rows.size());
    for (double[] row : rows) {
      write(out, row);
    }
  }

  static List<double[]> rows(DataInputStream in) throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      rows.add(values(in));
    }
    return rows;
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException(
        "The checkpoint "
            + file
            + " "
            + reason
            + "; delete it to start afresh, or choose another place");
  }
}
