package org.cobrapp.simulator.internal.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Cuts UTF-8 into lines, without colour codes and byte-order marks. It also reads the ASCII letters
 * of UTF-16, which PowerShell writes.
 */
final class LineSplitter {
  /** Room for 10,000 outputs with their labels. Of a longer line, only the end is kept. */
  private static final int LONGEST_LINE = 2 << 20;

  private static final Pattern COLOUR = Pattern.compile("\u001B\\[[0-9;]{0,20}[mK]");

  private final Consumer<Line> reader;
  private byte[] bytes = new byte[256];
  private int size;
  private long count;
  private boolean afterReturn;
  private boolean cut;

  LineSplitter(Consumer<Line> reader) {
    this.reader = reader;
  }

  void accept(byte next) {
    if (next == 0 || next == (byte) 0xFE || next == (byte) 0xFF) { // only UTF-16 has these
      return;
    }
    if (next == '\r' || (next == '\n' && !afterReturn)) {
      endLine();
    } else if (next != '\n') {
      makeRoom();
      bytes[size++] = next;
    }
    afterReturn = next == '\r';
  }

  void finish() {
    if (size > 0) {
      endLine();
    }
  }

  private void makeRoom() {
    if (size == LONGEST_LINE) {
      size /= 2;
      System.arraycopy(bytes, size, bytes, 0, size);
      cut = true;
    } else if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
  }

  private void endLine() {
    String text =
        new String(bytes, 0, size, StandardCharsets.UTF_8)
            .replace("\uFEFF", "")
            .replace('\u00A0', ' ')
            .replace('\u2212', '-');
    if (text.indexOf('\u001B') >= 0) {
      text = COLOUR.matcher(text).replaceAll("");
    }
    reader.accept(new Line(++count, cut ? "..." + text : text));
    size = 0;
    cut = false;
  }
}
