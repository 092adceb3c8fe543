package org.cobrapp.simulator.program;

import java.nio.file.Path;
import java.util.Optional;
import org.cobrapp.simulator.internal.input.FolderPaths;
import org.cobrapp.simulator.internal.output.OutputPattern;
import org.cobrapp.task.InvalidInputException;

/**
 * Where a {@link Program} puts one of its outputs. Immutable.
 *
 * @since 0.2
 */
public final class Output {
  private final String name;
  private final Optional<Path> file;
  private final Optional<OutputPattern> pattern;

  private Output(String name, Optional<Path> file, Optional<OutputPattern> pattern) {
    this.name = name;
    this.file = file;
    this.pattern = pattern;
  }

  /** Returns an output on standard output, labelled with this name or among bare numbers. */
  public static Output named(String name) {
    if (name.isBlank()) {
      throw new InvalidInputException("An output has a blank name; give it one, such as 'mass'");
    }
    return new Output(name, Optional.empty(), Optional.empty());
  }

  /**
   * Returns this output, read from a file in the evaluation's folder or else in the folder that the
   * program ran in. A file that the evaluation did not write is never read.
   */
  public Output inFile(String path) {
    return new Output(name, Optional.of(FolderPaths.inside(path, "file")), pattern);
  }

  /**
   * Returns this output, found as the group of a regular expression's last match. The syntax is
   * RE2's, and a match may span lines.
   *
   * @throws InvalidInputException if the expression is bad or has no group
   */
  public Output matching(String regularExpression) {
    return new Output(name, file, Optional.of(new OutputPattern(regularExpression)));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name
        + file.map(path -> " in " + path).orElse("")
        + pattern.map(expression -> " matching '" + expression + "'").orElse("");
  }

  Optional<Path> file() {
    return file;
  }

  Optional<OutputPattern> pattern() {
    return pattern;
  }
}
