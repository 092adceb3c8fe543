package org.cobrapp.simulator.internal.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * How a program is called for a point. Without templates it runs in its own folder, and its last
 * argument is the point file. With them it runs in the evaluation's folder. Immutable.
 */
public final class Invocation {
  /** The file that holds the point, in each evaluation's folder. */
  public static final String POINT_FILE = "point.txt";

  private static final int SMALL_FILE = 10_000_000;

  private final List<String> command;
  private final Path folder;
  private final Optional<Task> task;
  private final Optional<List<TemplateFile>> templates;
  private final List<Template> words;
  private final List<Placeholder> placeholders;
  private final PointRounding rounding;

  private Invocation(
      List<String> command,
      Path folder,
      Optional<Task> task,
      Optional<List<TemplateFile>> templates) {
    this.command = List.copyOf(command);
    this.folder = folder.toAbsolutePath();
    this.task = task;
    this.templates = templates;
    words = CommandWords.parse(command, variables(), templates.isPresent());
    placeholders =
        Stream.concat(words.stream(), files().stream().map(TemplateFile::template))
            .flatMap(template -> template.placeholders().stream())
            .toList();
    rounding = new PointRounding(placeholders);
  }

  /** Returns the call of a command. Without a task, it knows no names and no choices. */
  public static Invocation of(List<String> command, Path folder, Optional<Task> task) {
    if (command.isEmpty()) {
      throw new InvalidInputException("The command is empty; it needs at least a program's name");
    }
    return new Invocation(command, folder, task, Optional.empty());
  }

  /** Reads templates from the program's folder. */
  public Invocation withTemplates(List<String> names) throws IOException {
    List<TemplateFile> files = new ArrayList<>();
    for (String name : names) {
      files.add(TemplateFile.read(folder, FolderPaths.inside(name, "template"), variables()));
    }
    return new Invocation(command, folder, task, Optional.of(List.copyOf(files)));
  }

  public Path workingFolder(Path scratch) {
    return templates.isPresent() ? scratch : folder;
  }

  /**
   * Returns a near point that the formats write without loss and the task allows, and if possible a
   * new one. Where there is none, it is the point itself.
   */
  public double[] asWritten(double[] point, Predicate<double[]> isNew) {
    return rounding
        .near(point, rounded -> isNew.test(rounded) && objection(rounded).isEmpty())
        .or(() -> rounding.near(point, rounded -> objection(rounded).isEmpty()))
        .orElse(point);
  }

  /** Says what is wrong with the point that the program gets, if the formats must spoil it. */
  public Optional<String> roundingFault(double[] point) {
    double[] written = rounding.nearest(point);
    return Arrays.equals(written, point) ? Optional.empty() : objection(written);
  }

  /** Returns the variables that can vary, but that the program never hears of. */
  public List<String> unwritten() {
    Set<Variable> written =
        placeholders.stream().map(Placeholder::variable).collect(Collectors.toSet());
    return variables().stream()
        .filter(variable -> templates.isPresent() && !written.contains(variable))
        .filter(variable -> variable.lower() < variable.upper())
        .map(Variable::name)
        .toList();
  }

  /**
   * Writes a point's files, and returns the process to start.
   *
   * @param made the files that the program writes, whose namesakes in its folder are not meant
   */
  public ProcessBuilder prepare(double[] point, Path scratch, Set<Path> made) throws IOException {
    double[] written = rounding.nearest(point);
    Path pointFile = scratch.toAbsolutePath().resolve(POINT_FILE);
    Files.writeString(pointFile, pointLine(written));
    for (TemplateFile file : files()) {
      file.write(written, scratch);
    }
    List<String> line = new ArrayList<>();
    for (Template word : words) {
      line.add(located(word.fill(written), line.isEmpty(), scratch, made));
    }
    if (templates.isEmpty()) {
      line.add(pointFile.toString());
    }
    return new ProcessBuilder(line).directory(workingFolder(scratch).toFile());
  }

  /** Returns all that decides what the program does, as far as it can be seen from here. */
  public String description() {
    StringBuilder description = new StringBuilder(command.toString() + templates);
    for (String word : command) {
      FolderPaths.parse(word)
          .map(folder::resolve)
          .filter(Files::isRegularFile)
          .ifPresent(file -> description.append(version(file)));
    }
    return description.toString();
  }

  @Override
  public String toString() {
    return "'" + command.get(0) + "' in " + folder;
  }

  /** Gives a word that names a file in the program's folder its whole path, where it needs one. */
  private String located(String word, boolean isProgram, Path scratch, Set<Path> made) {
    Optional<Path> path = FolderPaths.parse(word).filter(name -> !made.contains(name));
    if (path.isEmpty()) {
      return word;
    }
    if (files().stream().anyMatch(file -> file.name().equals(path.get()))) {
      return isProgram ? scratch.toAbsolutePath().resolve(word).toString() : word;
    }
    boolean needsPath = isProgram || templates.isPresent();
    Path beside = folder.resolve(word);
    return needsPath && Files.isRegularFile(beside) ? beside.toString() : word;
  }

  /** A small file is known by its bytes, and a large one by its size and time. */
  private static String version(Path file) {
    try {
      return Files.size(file) <= SMALL_FILE
          ? Files.readString(file, StandardCharsets.ISO_8859_1)
          : Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException e) {
      return "unreadable";
    }
  }

  private String pointLine(double[] point) {
    return IntStream.range(0, point.length)
        .mapToObj(
            i ->
                task.isEmpty()
                    ? Numbers.exact(point[i])
                    : quoted(ValueFormat.EXACT.text(variables().get(i), point[i])))
        .collect(Collectors.joining(" ", "", "\n"));
  }

  /** As Python's shlex and C++'s std::quoted read it. */
  private static String quoted(String text) {
    return text.chars().anyMatch(c -> Character.isWhitespace(c) || c == '"')
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
        : text;
  }

  private Optional<String> objection(double[] point) {
    return task.flatMap(known -> known.objection(point));
  }

  private List<Variable> variables() {
    return task.map(Task::variables).orElse(List.of());
  }

  private List<TemplateFile> files() {
    return templates.orElse(List.of());
  }
}
