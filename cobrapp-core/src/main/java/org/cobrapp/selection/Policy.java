package org.cobrapp.selection;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cobrapp.internal.network.PolicyFile;
import org.cobrapp.internal.network.QNetwork;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.InvalidInputException;

/**
 * A trained selector: it takes the model to which a Q-network gives the highest value. Immutable.
 */
public final class Policy implements ModelSelector {
  /** Fifty times a shipped policy: anything larger is some other file. */
  private static final int MAX_BYTES = 10_000_000;

  private final PolicyFile file;

  private Policy(PolicyFile file) {
    this.file = file;
    QNetwork network = file.network();
    int models = network.outputs();
    // TR-COBRA++ has two models of each kernel.
    if (models < file.pool().size()
        || models > 2 * file.pool().size()
        || network.inputs()
            != SelectionState.MODEL_FEATURES * models + SelectionState.RUN_FEATURES) {
      throw new InvalidInputException(
          "is damaged: its network does not fit its pool " + file.pool());
    }
  }

  /**
   * Reads a policy file's content, and leaves the stream open.
   *
   * @throws InvalidInputException if it is not a policy, is damaged, is of a later format or has
   *     over 10 MB
   */
  public static Policy read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InvalidInputException("The policy file has over 10 MB, which no policy does");
    }
    try {
      return new Policy(PolicyFile.parse(new String(bytes, StandardCharsets.UTF_8)));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("The policy file " + e.getMessage(), e);
    }
  }

  /**
   * Returns the policy that comes with an algorithm.
   *
   * @param algorithm an id, such as {@code cobra++}
   * @param variables the problem's size; at present one policy serves every size
   * @throws InvalidInputException if that algorithm has none
   */
  public static Policy shipped(String algorithm, int variables) {
    try (InputStream in = Policy.class.getResourceAsStream(algorithm + ".policy")) {
      if (in == null) {
        throw new InvalidInputException("No policy is shipped for '" + algorithm + "'");
      }
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the policy as {@link #read} takes it, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    out.write(file.text().getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the id of the algorithm that the policy was trained for. */
  public String algorithm() {
    return file.algorithm();
  }

  /** Returns the checksum at the end of the policy's file, which tells policies apart. */
  public String checksum() {
    return file.checksum();
  }

  /** Returns how the policy was trained: its command, seed, settings and returns. */
  public Map<String, String> notes() {
    return Collections.unmodifiableMap(file.notes());
  }

  /** Returns the value of choosing each model, for {@link SelectionState#features()}. */
  public double[] values(double[] features) {
    return file.network().values(checked(features));
  }

  private double[] checked(double[] features) {
    int expected = file.network().inputs();
    if (features.length != expected) {
      throw new InvalidInputException(
          "The policy takes %s features, not %s: it was trained for the pool %s"
              .formatted(expected, features.length, file.pool()));
    }
    return features;
  }

  @Override
  public int choose(SelectionState state) {
    return file.network().best(checked(state.features()));
  }

  /**
   * Checks that the policy was trained for this algorithm and pool.
   *
   * @throws InvalidInputException if it was not
   */
  public void requireFits(String algorithm, List<Kernel> kernels) {
    requireFits(algorithm, Pool.of(kernels));
  }

  /**
   * Checks that the policy was trained for this algorithm and pool.
   *
   * @throws InvalidInputException if it was not
   * @since 0.2
   */
  public void requireFits(String algorithm, Pool models) {
    List<String> pool = models.names();
    if (!algorithm.equals(file.algorithm())) {
      throw new InvalidInputException(
          "The policy was trained for %s, not for %s".formatted(file.algorithm(), algorithm));
    }
    if (!pool.equals(file.pool())) {
      throw new InvalidInputException(
          "The policy was trained for the pool %s, not for %s; train one for this pool"
              .formatted(file.pool(), pool));
    }
  }
}
