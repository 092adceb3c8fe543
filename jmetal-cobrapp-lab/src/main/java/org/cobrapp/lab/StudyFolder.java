package org.cobrapp.lab;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.task.InvalidInputException;

/**
 * A study's own records: study.json, and runs/ALGORITHM/PROBLEM/NUMBER.json. All else derives from
 * them. They are written only when runs are made, so a folder that is only read keeps its format.
 */
final class StudyFolder {
  private static final String MANIFEST = "study.json";
  private static final String RUNS = "runs";

  private final Study study;
  private final Path root;

  StudyFolder(Study study) {
    this.study = study;
    root = study.folder();
  }

  /** Returns the folder for reading, or throws if its runs have other settings than the study's. */
  static StudyFolder open(Study study) throws IOException {
    StudyFolder folder = new StudyFolder(study);
    folder.manifest();
    return folder;
  }

  /** Returns the manifest in a folder, if a study has begun there. */
  static Optional<StudyManifest> storedManifest(Path root) throws IOException {
    if (!Files.exists(root.resolve(MANIFEST))) {
      if (Files.exists(root.resolve(RUNS)) || Files.exists(root.resolve("results.csv"))) {
        throw refusal(root, "holds results but no study.json, so their settings are unknown");
      }
      return Optional.empty();
    }
    try {
      return Optional.of(StudyJson.manifest(Files.readAllBytes(root.resolve(MANIFEST))));
    } catch (InvalidInputException e) {
      throw refusal(root, String.valueOf(e.getMessage()));
    }
  }

  /** Takes the folder for this process, until the result is closed. */
  Closeable claim(Consumer<String> warnings) throws IOException {
    return Disk.claim(root, warnings)
        .orElseThrow(() -> refusal(root, "is in use by another study; wait for it"));
  }

  /**
   * Moves some algorithms' runs into a new study folder within this one, and forgets their
   * settings.
   *
   * @return that folder, if there were any runs
   */
  Optional<Path> setAside(List<Contender> contenders) throws IOException {
    Optional<StudyManifest> stored = storedManifest(root);
    List<String> tags =
        contenders.stream()
            .map(Contender::tag)
            .filter(tag -> Files.exists(root.resolve(RUNS).resolve(tag)))
            .toList();
    if (stored.isEmpty() || tags.isEmpty()) {
      return Optional.empty();
    }
    StudyManifest rest = stored.get().joinedBy(stored.get());
    rest.algorithms().keySet().removeAll(tags);
    requireFits(rest);
    Path aside = Disk.unused(root, "earlier-", "");
    Files.createDirectories(aside.resolve(RUNS));
    Files.copy(root.resolve(MANIFEST), aside.resolve(MANIFEST));
    for (String tag : tags) {
      Files.move(root.resolve(RUNS).resolve(tag), aside.resolve(RUNS).resolve(tag));
    }
    save(rest);
    return Optional.of(aside);
  }

  /** Records the study's settings, and that this software is about to make runs. */
  void prepareForRuns() throws IOException {
    StudyManifest manifest = manifest();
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
    }
    save(manifest);
  }

  List<String> versions() throws IOException {
    return manifest().versions();
  }

  /** Returns a run that is stored whole and did not crash. */
  Optional<StoredRun> finished(PlannedRun run) throws IOException {
    Optional<StoredRun> stored = read(run).filter(found -> found.crash() == null);
    if (stored.isPresent() && !stored.get().shape().equals(run.shape())) {
      throw refusal(
          root,
          "holds runs on a '"
              + run.problem().name()
              + "' with other bounds, constraints or start; rename the problem");
    }
    return stored;
  }

  StoredRun stored(PlannedRun run) throws IOException {
    return read(run)
        .orElseThrow(
            () ->
                new IOException(
                    file(run) + " is missing or damaged; execute the study's runs first"));
  }

  void save(PlannedRun run, StoredRun stored) throws IOException {
    Disk.write(file(run), StudyJson.text(stored) + "\n");
  }

  private void save(StudyManifest manifest) throws IOException {
    Disk.writeSynced(root.resolve(MANIFEST), StudyJson.text(manifest) + "\n");
  }

  /**
   * Returns the manifest for this study and the runs stored before, or throws if they cannot be
   * mixed.
   */
  StudyManifest manifest() throws IOException {
    StudyManifest wanted = StudyManifest.of(study);
    StudyManifest stored = storedManifest(root).orElse(wanted);
    requireFits(stored);
    return stored.joinedBy(wanted);
  }

  private void requireFits(StudyManifest stored) {
    Optional<String> conflict = stored.conflict(StudyManifest.of(study));
    if (conflict.isPresent()) {
      throw refusal(root, "holds runs with " + conflict.get() + "; keep to that");
    }
  }

  /** A damaged run counts as missing, and is made again from the same seed. */
  private Optional<StoredRun> read(PlannedRun run) throws IOException {
    try {
      return StudyJson.run(Files.readAllBytes(file(run)));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  private Path file(PlannedRun run) {
    return run.folderIn(root.resolve(RUNS)).resolve(run.number() + ".json");
  }

  private static InvalidInputException refusal(Path root, String reason) {
    return new InvalidInputException(
        "The folder " + root + " " + reason + ", or choose another folder");
  }
}
