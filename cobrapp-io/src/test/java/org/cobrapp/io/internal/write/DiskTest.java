package org.cobrapp.io.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  @Test
  void aFolderThatCannotBeLockedIsTakenWithAWarning(@TempDir Path folder) throws IOException {
    FileChannel unlockable = FileChannel.open(Files.createFile(folder.resolve(".lock")));
    unlockable.close(); // locking it now throws an IOException, as ENOLCK does
    List<String> warnings = new ArrayList<>();

    assertThat(Disk.claim(unlockable, folder, warnings::add)).isPresent();

    assertThat(warnings).singleElement().asString().contains(folder + " cannot be locked");
  }
}
