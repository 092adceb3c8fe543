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
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.cobrapp.task.InvalidInputException;

/**
 * A training's state after an epoch. The file is gzipped: its name and format, the setup, each
 * epoch's return, then the learner.
 */
final class Checkpoint {
  private static final String FORMAT = "cobrapp-checkpoint 1";

  private final Path file;
  private final String setup;

  Checkpoint(Path file, TrainingSetup setup) {
    this.file = file;
    this.setup = setup.algorithm().id() + " " + setup.pool() + " " + setup.notes();
  }

  /** Restores the learner, and returns the returns of the epochs that were saved. */
  List<Double> load(QLearner learner, int mostEpochs) throws IOException {
    List<Double> returns = new ArrayList<>();
    Files.createDirectories(file.toAbsolutePath().getParent());
    if (!Files.exists(file)) {
      return returns;
    }
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))))) {
      if (!in.readUTF().equals(FORMAT)) {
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
      learner.read(in);
      if (in.read() >= 0) {
        throw refusal("is damaged");
      } // at its end, gzip checks its sum
      return returns;
    } catch (ZipException | EOFException | UTFDataFormatException e) {
      throw refusal("is damaged");
    }
  }

  /** Replaces the file, so that a kill leaves the old one or the new. */
  void save(QLearner learner, List<Double> returns) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(draft))))) {
      out.writeUTF(FORMAT);
      out.writeUTF(setup);
      out.writeInt(returns.size());
      for (double value : returns) {
        out.writeDouble(value);
      }
      learner.write(out);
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

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException(
        "The checkpoint "
            + file
            + " "
            + reason
            + "; delete it to start afresh, or choose another place");
  }
}
