package org.cobrapp.io.internal.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.cobrapp.task.InvalidInputException;

/** Opens users' files. Text is UTF-8 unless its first bytes show UTF-16, as Windows writes it. */
public final class Texts {
  private static final int MEGABYTE = 1_000_000;

  private Texts() {}

  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + " is a folder, but a file is needed");
    }
    return Files.newInputStream(file);
  }

  /** Returns a file's bytes, or refuses it at once if it is too large. */
  public static byte[] bytes(Path file, int megabytes) throws IOException {
    int limit = megabytes * MEGABYTE;
    try (InputStream in = open(file)) {
      if (Files.size(file) <= limit) { // a pipe has no size
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
    }
    throw new InvalidInputException(
        "%s has over %s MB, which is the limit for such a file".formatted(file, megabytes));
  }

  /** Returns the text with \n between lines. Bytes that are not UTF-8 become U+FFFD. */
  public static String decode(byte[] bytes) {
    return decode(bytes, charset(bytes));
  }

  static String decode(byte[] bytes, Charset charset) {
    String text =
        new String(bytes, charset)
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  /**
   * Reads no further ahead than a byte-order mark could reach, so that a line on a pipe is answered
   * at once.
   */
  public static BufferedReader reader(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(2);
    byte[] first = in.readNBytes(2);
    in.reset();
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(first)));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }

  /** Returns the known word that takes the fewest edits to reach. */
  public static String nearest(String word, Collection<String> known) {
    String typed = shortened(word).toLowerCase(Locale.ROOT);
    return Collections.min(
        known,
        Comparator.comparing((String candidate) -> !typed.startsWith(candidate))
            .thenComparing(candidate -> edits(candidate.toLowerCase(Locale.ROOT), typed)));
  }

  /** Returns how many letters must be added, dropped or changed to turn one word into another. */
  public static int edits(String word, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(word, other);
  }

  /** Returns text cut to what a message can quote. */
  public static String shortened(String text) {
    return text.length() > 200 ? text.substring(0, 200) + "..." : text;
  }

  /** Returns the encoding that the first bytes show. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == -1 && bytes[1] == -2))) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1))
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
