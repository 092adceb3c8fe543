package org.cobrapp.simulator.internal.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.cobrapp.task.InvalidInputException;

/** Reads the paths that users give from a folder. */
public final class FolderPaths {
  private FolderPaths() {}

  /**
   * Returns a path that stays within whichever folder it starts from.
   *
   * @param what the file's role, for a refusal
   */
  public static Path inside(String text, String what) {
    return parse(text.replace('\\', '/'))
        .filter(path -> path.getRoot() == null && !path.startsWith(".."))
        .filter(path -> !path.toString().isEmpty())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The %s '%s' must be a path within the folder, like plate.dat or system/controlDict"
                        .formatted(what, text)));
  }

  /** Returns a word as a path, if it can be one. */
  static Optional<Path> parse(String word) {
    try {
      return Optional.of(Path.of(word).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
