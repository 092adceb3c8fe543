package org.cobrapp.simulator.nomad;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.simulator.internal.input.Invocation;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.problem.ProblemTables;
import org.cobrapp.task.InvalidInputException;

/**
 * The problem file for a parameter file of NOMAD 3 or 4, and what it cannot carry over. Immutable.
 *
 * @since 0.2
 */
public final class NomadImport {
  /** The parameters that are flags of {@code cobrapp optimize}, with the flags. */
  private static final List<Map.Entry<String, String>> FLAGS =
      List.of(
          Map.entry("SEED", "--seed %s"),
          Map.entry("MAX_TIME", "--time-limit %ss"),
          Map.entry("NB_THREADS_PARALLEL_EVAL", "--workers %s"),
          Map.entry("NB_THREADS_OPENMP", "--workers %s"));

  private final List<String> notes = new ArrayList<>();
  private final Map<String, Object> keys = new LinkedHashMap<>();

  private NomadImport(ParameterFile file) throws IOException {
    Problem.Builder builder = Problem.builder();
    VariableImport variables = new VariableImport(file, notes);
    variables.variables().forEach(builder::variable);
    List<String> order =
        OutputImport.add(file.require("BB_OUTPUT_TYPE", "OBJ PB PB"), builder, notes);
    Problem problem = builder.build();
    addCommand(file);
    keys.put("outputs", order);
    addBudget(file);
    Map<String, List<Map<String, Object>>> tables = ProblemTables.write(problem);
    keys.putAll(tables);
    boolean printed = file.take("BB_REDIRECTION").map(Parameter::truth).orElse(true);
    tables.forEach(
        (kind, rows) -> {
          for (int i = 0; i < rows.size(); i++) {
            Map<String, Object> row = rows.get(i);
            if (kind.equals("variable")) {
              variables.start(i).ifPresent(start -> row.put("start", start));
            } else if (!printed) {
              row.put("file", Invocation.POINT_FILE + ".output");
            }
          }
        });
    noteTheRest(file);
  }

  /**
   * Reads a parameter file of at most 1 MB, and the files of points that it names.
   *
   * @throws InvalidInputException with the line and the cure, if it is bad
   */
  public static NomadImport read(Path file) throws IOException {
    try {
      return new NomadImport(new ParameterFile(file));
    } catch (InvalidInputException e) {
      String fault = String.valueOf(e.getMessage());
      throw fault.startsWith(file.toString())
          ? e
          : new InvalidInputException(file + ": " + fault, e);
    }
  }

  /** Returns the problem file's text, to be saved beside the parameter file. */
  public String problemFile() {
    return TomlWriter.text(notes(), keys);
  }

  /** Returns a sentence on each thing that was left out or changed. The text begins with them. */
  public List<String> notes() {
    return notes.stream().map(note -> note.replaceAll("\\p{Cntrl}", " ")).distinct().toList();
  }

  private void addCommand(ParameterFile file) {
    List<String> words =
        file.take("BB_EXE").stream()
            .flatMap(line -> line.values().stream())
            .flatMap(value -> List.of(value.split("\\s+")).stream())
            .filter(word -> !word.isEmpty() && !word.equals("$"))
            .toList();
    List<String> command = new ArrayList<>();
    for (String word : words) {
      if (word.matches("\\$?\\d?[<>|&;].*")) { // NOMAD runs the line in a shell
        notes.add("BB_EXE is cut at " + word + ", since no shell runs it; cobrapp keeps the logs.");
        break;
      }
      command.add(word.startsWith("$") ? word.substring(1) : path(word, file, command.isEmpty()));
    }
    if (command.isEmpty()) {
      notes.add("There is no BB_EXE; add a command, or use ask and tell.");
    } else {
      keys.put("command", command);
    }
  }

  /** A word without $ is a path from the parameter file. */
  private String path(String word, ParameterFile file, boolean isProgram) {
    Optional<String> found = file.locate(word).map(path -> path.toString().replace('\\', '/'));
    if (found.isEmpty() && isProgram) {
      notes.add("The program " + word + " was not found; build it, or correct the command.");
    }
    String path = found.orElse(word);
    return isProgram && !path.contains("/") ? "./" + path : path;
  }

  private void addBudget(ParameterFile file) {
    Optional<Parameter> limit =
        file.take("MAX_BB_EVAL")
            .filter(line -> !line.single().matches("(?i)\\+?inf|-1"))
            .or(() -> file.take("MAX_EVAL"))
            .filter(line -> !line.single().matches("(?i)\\+?inf|-1"));
    if (limit.isEmpty()) {
      notes.add("There is no MAX_BB_EVAL, so the budget is cobrapp's default.");
      return;
    }
    if (limit.get().count() > Sheet.MAX_ROWS) {
      notes.add(limit.get().name() + " is cut to 100,000, the largest budget.");
    }
    keys.put("budget", Math.min(limit.get().count(), Sheet.MAX_ROWS));
  }

  private void noteTheRest(ParameterFile file) {
    for (Map.Entry<String, String> flag : FLAGS) {
      for (Parameter line : file.takeAll(flag.getKey())) {
        notes.add(
            "%s is a flag of cobrapp optimize: %s"
                .formatted(line.name(), flag.getValue().formatted(line.single())));
      }
    }
    if (!file.unused().isEmpty()) {
      notes.add("These have no counterpart, and are left out: " + String.join(", ", file.unused()));
    }
  }
}
