package org.cobrapp.cli;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.task.InvalidInputException;

/** Splits a flag's value at its commas. */
final class CommaList {
  private CommaList() {}

  /** Returns at least one word. Blanks and spare commas, which scripts leave, do no harm. */
  static List<String> words(String text) {
    List<String> words =
        Arrays.stream(text.split(",", -1))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.isEmpty()) {
      throw new InvalidInputException("the list is empty");
    }
    return words;
  }
}
