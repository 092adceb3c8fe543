package org.cobrapp.io.internal.plot;

/** Estimates how wide a text is set, without a font. Few fonts are wider than this says. */
public final class TextWidth {
  private TextWidth() {}

  /** Returns the width, in the unit of the font's size. */
  public static double of(String text, double fontSize) {
    return fontSize * text.codePoints().mapToDouble(TextWidth::ems).sum();
  }

  /** Returns the text, or as much of it as fits before an ellipsis. */
  public static String shortened(String text, double fontSize, double width) {
    if (of(text, fontSize) <= width) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    text.codePoints()
        .takeWhile(c -> of(kept + Character.toString(c) + "…", fontSize) <= width)
        .forEach(kept::appendCodePoint);
    return kept + "…";
  }

  private static double ems(int c) {
    if (c == '…' || c > 0x2e80) { // from there on, East Asian scripts
      return 1.1;
    }
    if (Character.isDigit(c)) {
      return 0.64;
    }
    if (Character.isUpperCase(c) || "+−=<>±×%mw".indexOf(c) >= 0) {
      return 0.8;
    }
    return " .,:;'()[]-fijlrt".indexOf(c) >= 0 ? 0.35 : 0.55;
  }
}
