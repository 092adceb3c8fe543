package org.cobrapp.io.internal.read;

import java.util.ArrayList;
import java.util.List;

/**
 * TOML without its comments and blank lines. The parser takes minutes over a few thousand of them
 * in a row.
 */
final class TomlCode {
  private final StringBuilder code = new StringBuilder();

  /** For each line of the code, its number in the text. */
  private final List<Integer> origins = new ArrayList<>();

  private int line = 1;
  private boolean blank = true;

  /** Takes text that ends with a line break. */
  TomlCode(String text) {
    int start = 0;
    while (start < text.length()) {
      char first = text.charAt(start);
      int end = first == '"' || first == '\'' ? endOfString(text, start) : start + 1;
      if (first == '#') {
        end = text.indexOf('\n', start);
      } else if (blank && (first == '\n' || first == ' ' || first == '\t')) {
        line += first == '\n' ? 1 : 0;
      } else {
        keep(text.substring(start, end));
      }
      start = end;
    }
  }

  String text() {
    return code.toString();
  }

  /** Returns the text's number for a line of the code. */
  int origin(int codeLine) {
    return origins.get(Math.min(codeLine, origins.size()) - 1);
  }

  private void keep(String piece) {
    code.append(piece);
    blank = piece.equals("\n");
    piece.chars().filter(c -> c == '\n').forEach(c -> origins.add(line++));
  }

  /** A string in triple quotes may span lines, and may end with quotes of its own. */
  private static int endOfString(String text, int start) {
    String quote = text.substring(start, start + 1);
    boolean triple = text.startsWith(quote.repeat(3), start);
    String mark = triple ? quote.repeat(3) : quote;
    for (int i = start + mark.length(); i < text.length(); i++) {
      if (text.charAt(i) == '\\' && quote.equals("\"")) {
        i++;
      } else if (text.charAt(i) == '\n' && !triple) {
        return i;
      } else if (text.startsWith(mark, i) && !(triple && text.startsWith(mark, i + 1))) {
        return i + mark.length();
      }
    }
    return text.length();
  }
}
