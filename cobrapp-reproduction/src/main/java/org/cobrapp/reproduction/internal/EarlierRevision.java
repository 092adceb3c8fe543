package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Disk;

/** Keeps apart what another revision of the algorithms left in a reproduction's folder. */
final class EarlierRevision {
  /** Holds the revision's number. Revision 1 did not write it. */
  private static final String MARK = "revision.txt";

  private EarlierRevision() {}

  /** Marks the folder as this revision's, and returns where any other's results were moved to. */
  static Optional<Path> setAside(Path folder, int revision) throws IOException {
    Path mark = folder.resolve(MARK);
    if (Files.exists(mark) && Files.readString(mark).strip().equals(Integer.toString(revision))) {
      return Optional.empty();
    }
    List<Path> results =
        Stream.of("policies", "studies", "latex", "plots", "report.html", MARK)
            .map(folder::resolve)
            .filter(Files::exists)
            .toList();
    Path aside = Disk.unused(folder, "earlier-", "");
    for (Path result : results) {
      Files.move(result, Files.createDirectories(aside).resolve(result.getFileName()));
    }
    Disk.write(mark, revision + "\n");
    return results.isEmpty() ? Optional.empty() : Optional.of(aside);
  }
}
