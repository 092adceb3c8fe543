package org.cobrapp.cli;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** Opens users' files. Text is UTF-8 unless a byte-order mark says UTF-16, as Windows writes it. */
final class Inputs {
  private Inputs() {}

  static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder, but a file is needed");
    }
    return Files.newInputStream(file);
  }

  /**
   * Reads no further ahead than a mark could reach, so that a line on a pipe is answered at once.
   */
  static BufferedReader text(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    for (ByteOrderMark mark :
        List.of(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)) {
      in.mark(mark.length());
      int matched = 0;
      while (matched < mark.length() && in.read() == mark.get(matched)) {
        matched++;
      }
      if (matched == mark.length()) {
        return new BufferedReader(new InputStreamReader(in, mark.getCharsetName()));
      }
      in.reset();
    }
    return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
  }
}
