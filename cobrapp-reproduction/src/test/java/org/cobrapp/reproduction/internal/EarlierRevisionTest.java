package org.cobrapp.reproduction.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierRevisionTest {
  @TempDir Path folder;

  @Test
  void aFolderResumesWithinARevision() throws IOException {
    assertThat(EarlierRevision.setAside(folder, 2)).isEmpty();
    store("ours");

    assertThat(EarlierRevision.setAside(folder, 2)).isEmpty();
    assertThat(folder.resolve("studies/run")).hasContent("ours");
  }

  @Test
  void eachOtherRevisionsResultsAreKeptWhole() throws IOException {
    store("unmarked");
    assertThat(EarlierRevision.setAside(folder, 2)).contains(folder.resolve("earlier-1"));
    store("second");
    EarlierRevision.setAside(folder, 3);

    assertThat(folder.resolve("earlier-1/studies/run")).hasContent("unmarked");
    assertThat(folder.resolve("earlier-2/studies/run")).hasContent("second");
    assertThat(folder.resolve("studies")).doesNotExist();
  }

  private void store(String text) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("studies")).resolve("run"), text);
  }
}
