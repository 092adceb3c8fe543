package org.cobrapp.simulator.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.simulator.internal.Json;
import org.cobrapp.simulator.internal.trial.Amendment;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.RunSettings;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.simulator.problem.ProblemTables;

/**
 * run.json. A run has the first format that holds it whole, so that version 0.1 may still open it.
 */
final class ManifestFile {
  private static final int LATEST_FORMAT = 2;

  private ManifestFile() {}

  static Manifest read(Path file) throws IOException {
    DocumentNode root = Json.read(Texts.decode(Files.readAllBytes(file)), file.toString());
    long format = root.get("format").whole();
    if (format < 1 || format > LATEST_FORMAT) {
      throw root.refusal(
          "it has format %s, but this version of cobrapp reads formats 1 to %s; use a later one"
              .formatted(format, LATEST_FORMAT));
    }
    DocumentNode problem =
        root.find("problem")
            .orElseThrow(
                () -> root.refusal("it has format " + format + " but no problem; restore it"));
    NavigableMap<Integer, Integer> revisions = new TreeMap<>(Map.of(1, 1));
    root.items("revisions")
        .forEach(node -> revisions.put(count(node.get("from_trial")), count(node.get("revision"))));
    Map<String, String> earlierValues = new TreeMap<>();
    root.find("was")
        .ifPresent(
            was -> was.entries().forEach((name, node) -> earlierValues.put(name, node.text())));
    return root.at(
        () ->
            new Manifest(
                format == 1 ? FormatOneProblem.read(problem) : ProblemTables.read(problem),
                settings(root),
                revisions,
                root.items("amendments").stream().map(ManifestFile::amendment).toList(),
                earlierValues));
  }

  /** Writes the file, unless it is up to date. */
  static void write(Path file, RunRecord run) throws IOException {
    String text = Json.pretty(object(run.manifest(), fitsFormatOne(run) ? 1 : LATEST_FORMAT));
    if (!RunFiles.text(file).equals(text)) {
      Disk.writeSynced(file, text);
    }
  }

  /** Format 1 has no line that holds some outputs and lacks others, and none that withdraws. */
  static boolean fitsFormatOne(TrialRecord record) {
    return record.state() == State.OK
        || record.state() == State.PENDING
        || (record.state() == State.FAILED && record.outputs().length == 0);
  }

  private static boolean fitsFormatOne(RunRecord run) {
    return run.manifest().amendments().isEmpty()
        && run.manifest().earlierValues().isEmpty()
        && run.replaced().isEmpty()
        && Stream.concat(run.all().stream(), run.warmStart().stream())
            .allMatch(record -> fitsFormatOne(record) && run.allows(record))
        && FormatOneProblem.holds(run.problem());
  }

  private static Map<String, Object> object(Manifest manifest, int format) {
    RunSettings settings = manifest.settings();
    Map<String, Object> object =
        Json.object(
            "format",
            format,
            "algorithm",
            settings.algorithm().id(),
            "revisions",
            manifest.revisions().entrySet().stream()
                .map(from -> Json.object("revision", from.getValue(), "from_trial", from.getKey()))
                .toList(),
            "seed",
            settings.seed(),
            "policy",
            settings.policy(),
            "budget",
            settings.budget(),
            "default_budget",
            settings.defaultBudget(),
            "replicates",
            settings.replicates(),
            "stop_within",
            settings.stopWithin());
    if (format == 1) {
      object.put("problem", FormatOneProblem.write(manifest.problem()));
    } else {
      object.put("problem", ProblemTables.write(manifest.problem()));
      object.put("was", manifest.earlierValues());
      object.put("amendments", manifest.amendments().stream().map(ManifestFile::object).toList());
    }
    return object;
  }

  private static Map<String, Object> object(Amendment amendment) {
    return Json.object(
        "after_trial", amendment.afterTrial(),
        "changes", amendment.changes(),
        "problem_before", ProblemTables.write(amendment.before()));
  }

  private static Amendment amendment(DocumentNode node) {
    return new Amendment(
        count(node.get("after_trial")),
        node.items("changes").stream().map(DocumentNode::text).toList(),
        ProblemTables.read(node.get("problem_before")));
  }

  private static RunSettings settings(DocumentNode root) {
    return new RunSettings(
        Algorithm.ofId(root.get("algorithm").text()),
        root.get("seed").whole(),
        root.get("policy").text(),
        count(root.get("budget")),
        root.find("default_budget").map(ManifestFile::count).orElse(0),
        root.find("replicates").map(node -> node.value().equals(true)).orElse(false),
        root.find("stop_within").map(DocumentNode::number).orElse(0.0));
  }

  private static int count(DocumentNode node) {
    if (node.whole() < 0 || node.whole() > Integer.MAX_VALUE) {
      throw node.mismatch("a count");
    }
    return (int) node.whole();
  }
}
