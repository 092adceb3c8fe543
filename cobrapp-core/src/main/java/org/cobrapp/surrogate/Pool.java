package org.cobrapp.surrogate;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.task.InvalidInputException;

/**
 * The models among which a selector chooses: an interpolant for each kernel, and then any other
 * surrogates. It is serializable if they are.
 *
 * @param kernels the radial basis functions
 * @param surrogates the other models
 * @since 0.2
 */
@SuppressWarnings("serial")
public record Pool(List<Kernel> kernels, List<Surrogate> surrogates) implements Serializable {
  /**
   * Copies the lists.
   *
   * @throws InvalidInputException if both are empty, or a surrogate's name is not one word
   */
  public Pool {
    kernels = List.copyOf(kernels);
    surrogates = List.copyOf(surrogates);
    if (kernels.isEmpty() && surrogates.isEmpty()) {
      throw new InvalidInputException(
          "The pool has no kernel and no other surrogate; it needs at least one");
    }
    for (Surrogate surrogate : surrogates) {
      if (!surrogate.name().matches("(?U)\\S+")) {
        throw new InvalidInputException(
            "A surrogate's name is '" + surrogate.name() + "'; it must be one word");
      }
    }
  }

  /** Returns the pool of these kernels alone. */
  public static Pool of(List<Kernel> kernels) {
    return new Pool(kernels, List.of());
  }

  /** Returns the pool of these surrogates alone. */
  public static Pool of(Surrogate... surrogates) {
    return new Pool(List.of(), List.of(surrogates));
  }

  /** Returns this pool with further surrogates at its end. */
  public Pool with(Surrogate... more) {
    return new Pool(kernels, Stream.concat(surrogates.stream(), Stream.of(more)).toList());
  }

  /** Returns the kernels' names, and then the surrogates'. */
  public List<String> names() {
    return Stream.concat(
            kernels.stream().map(Kernel::name), surrogates.stream().map(Surrogate::name))
        .toList();
  }
}
