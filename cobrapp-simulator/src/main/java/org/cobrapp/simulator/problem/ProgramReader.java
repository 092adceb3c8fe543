package org.cobrapp.simulator.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.simulator.program.Output;
import org.cobrapp.simulator.program.Program;

/** Reads the keys of a problem file that say how to run its program, and where the outputs are. */
final class ProgramReader {
  private final DocumentNode root;
  private final Problem problem;
  private final Optional<List<String>> command;
  private final Optional<Duration> timeout;
  private final Map<String, Output> outputs = new HashMap<>();

  /** Checks all that needs no other file, which ask and tell do not need either. */
  ProgramReader(DocumentNode root, Problem problem) {
    this.root = root;
    this.problem = problem;
    command = root.find("command").map(ProgramReader::command);
    timeout = root.find("timeout").map(node -> node.at(() -> duration(node)));
    Stream.concat(root.items("objective").stream(), root.items("constraint").stream())
        .map(ProgramReader::output)
        .forEach(output -> outputs.put(output.name(), output));
  }

  /** Returns the program in a folder, if the file has a command. */
  Optional<Program> program(Path folder) {
    return command.map(words -> program(words, folder));
  }

  private Program program(List<String> words, Path folder) {
    List<Output> simulated =
        problem.simulatedNames().stream()
            .map(name -> outputs.getOrDefault(name, Output.named(name)))
            .toList();
    Program plain =
        root.get("command").at(() -> Program.of(words, folder, problem.task(), simulated));
    Program ordered =
        root.find("outputs").map(node -> node.at(() -> plain.withOrder(order(node)))).orElse(plain);
    Program filled =
        root.find("templates")
            .map(node -> node.at(() -> withTemplates(ordered, node)))
            .orElse(ordered);
    return timeout.map(filled::withTimeout).orElse(filled);
  }

  /** A program may go on printing what a formula now gives. */
  private List<String> order(DocumentNode node) {
    return texts(node).stream().map(name -> problem.formula(name).isEmpty() ? name : "_").toList();
  }

  private static Program withTemplates(Program program, DocumentNode node) {
    try {
      return program.withTemplates(texts(node));
    } catch (IOException e) {
      throw node.refusal("a template cannot be read (" + e + ")");
    }
  }

  private static Output output(DocumentNode table) {
    Output printed = Output.named(ProblemReader.outputName(table));
    Output placed =
        table.find("file").map(node -> node.at(() -> printed.inFile(node.text()))).orElse(printed);
    return table
        .find("pattern")
        .map(node -> node.at(() -> placed.matching(node.text())))
        .orElse(placed);
  }

  private static List<String> command(DocumentNode node) {
    if (!(node.value() instanceof List) || node.items().isEmpty()) {
      throw node.mismatch(
          "a list of words, like [\"python3\", \"simulate.py\"], since no shell splits it");
    }
    return texts(node);
  }

  private static Duration duration(DocumentNode node) {
    return Durations.parse(node.value() instanceof Number seconds ? seconds + "s" : node.text());
  }

  private static List<String> texts(DocumentNode node) {
    return node.items().stream().map(DocumentNode::text).toList();
  }
}
