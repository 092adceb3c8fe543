package org.cobrapp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads the file that {@code --policy} names. */
final class PolicyFile {
  private PolicyFile() {}

  static Optional<Policy> read(@Nullable Path file) throws IOException {
    if (file == null) {
      return Optional.empty();
    }
    try (InputStream in = Texts.open(file)) {
      return Optional.of(Policy.read(in));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }
}
