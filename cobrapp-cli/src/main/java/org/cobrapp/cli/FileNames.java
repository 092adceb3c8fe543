package org.cobrapp.cli;

import java.nio.file.Path;

/** Names a command's output after its input. */
final class FileNames {
  private FileNames() {}

  /** Returns a file's name without its ending. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
