package org.cobrapp.lab;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.task.InvalidInputException;

/**
 * A study's own records: study.json, and runs/ALGORITHM/PROBLEM/NUMBER.json. All else derives from
 * them.
 */
final class StudyFolder {
  private static final int FORMAT = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

  /**
   * What stored runs depend on.
   *
   * @param algorithms for each tag, the id and the settings
   * @param versions the software that made runs
   */
  record Manifest(
      int format,
      long seed,
      int budget,
      Score score,
      Map<String, String> algorithms,
      List<String> versions) {}

  private final Study study;
  private final Path manifestFile;

  StudyFolder(Study study) {
    this.study = study;
    manifestFile = study.folder().resolve("study.json");
  }

  /** Returns the folder for reading, or throws if its runs have other settings than the study's. */
  static StudyFolder open(Study study) throws IOException {
    StudyFolder folder = new StudyFolder(study);
    folder.manifest();
    return folder;
  }

  /** Takes the folder for this process, until the result is closed, and records the settings. */
  Closeable claim() throws IOException {
    Closeable claim =
        Disk.claim(study.folder())
            .orElseThrow(() -> refusal("is in use by another study; wait for it"));
    try {
      save(manifest());
      return claim;
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
  }

  /** Records that this software is about to make runs. */
  void noteVersion() throws IOException {
    Manifest manifest = manifest();
    String version =
        "cobrapp %s, Java %s, %s %s"
            .formatted(
                Objects.requireNonNullElse(
                    Study.class.getPackage().getImplementationVersion(), "(unpackaged)"),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
    if (!manifest.versions().contains(version)) {
      manifest.versions().add(version);
      save(manifest);
    }
  }

  List<String> versions() throws IOException {
    return manifest().versions();
  }

  private void save(Manifest manifest) throws IOException {
    Disk.writeSynced(
        manifestFile, JSON.writerWithDefaultPrettyPrinter().writeValueAsString(manifest) + "\n");
  }

  /**
   * Returns the manifest for this study and the runs stored before, or throws if they cannot be
   * mixed.
   */
  private Manifest manifest() throws IOException {
    Map<String, String> algorithms = new TreeMap<>();
    List<String> versions = new ArrayList<>();
    if (Files.exists(manifestFile)) {
      Manifest stored = storedManifest();
      requireSame("the seed", stored.seed(), study.seed());
      requireSame("the largest budget", stored.budget(), study.largestBudget());
      requireSame("the score", stored.score(), study.score());
      algorithms.putAll(stored.algorithms());
      versions.addAll(stored.versions());
    } else if (Files.exists(study.folder().resolve("runs"))
        || Files.exists(study.folder().resolve("results.csv"))) {
      throw refusal("holds results but no study.json, so their settings are unknown");
    }
    for (Contender contender : study.contenders()) {
      String settings = contender.id() + " (" + contender.settings() + ")";
      requireSame(
          "the algorithm", algorithms.computeIfAbsent(contender.tag(), tag -> settings), settings);
    }
    return new Manifest(
        FORMAT, study.seed(), study.largestBudget(), study.score(), algorithms, versions);
  }

  /** Returns whether a run is stored whole and did not crash. */
  boolean isFinished(Run run) throws IOException {
    Optional<Trace> stored = read(run).filter(trace -> trace.crash() == null);
    if (stored.isPresent() && !stored.get().shape().equals(run.shape())) {
      throw refusal(
          "holds runs on a '"
              + run.problem().name()
              + "' with other bounds, constraints or start; rename the problem");
    }
    return stored.isPresent();
  }

  Trace trace(Run run) throws IOException {
    return read(run)
        .orElseThrow(
            () ->
                new IOException(
                    file(run) + " is missing or damaged; execute the study's runs first"));
  }

  void save(Run run, Trace trace) throws IOException {
    Disk.write(file(run), encode(trace) + "\n");
  }

  static String encode(Trace trace) throws IOException {
    return JSON.writeValueAsString(trace);
  }

  static Trace decode(String record) {
    try {
      return JSON.readValue(record, Trace.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Trace> read(Run run) throws IOException {
    try {
      return Optional.ofNullable(JSON.readValue(Files.readAllBytes(file(run)), Trace.class));
    } catch (NoSuchFileException | JacksonException e) {
      return Optional.empty(); // a damaged run is made again, from the same seed
    }
  }

  private Path file(Run run) {
    return run.folderIn(study.folder().resolve("runs")).resolve(run.number() + ".json");
  }

  private Manifest storedManifest() throws IOException {
    try {
      JsonNode tree = JSON.readTree(Files.readAllBytes(manifestFile));
      if (tree.path("format").asInt() != FORMAT) {
        throw refusal(
            "has the format '%s' in its study.json, but this version of cobrapp reads format %s"
                .formatted(tree.path("format").asText(), FORMAT));
      }
      return JSON.treeToValue(tree, Manifest.class);
    } catch (JacksonException e) {
      throw refusal("has a damaged study.json; restore it");
    }
  }

  private void requireSame(String what, Object stored, Object wanted) {
    if (!wanted.equals(stored)) {
      throw refusal("holds runs with %s %s, not %s; keep to that".formatted(what, stored, wanted));
    }
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException(
        "The folder " + study.folder() + " " + reason + ", or choose another folder");
  }
}
