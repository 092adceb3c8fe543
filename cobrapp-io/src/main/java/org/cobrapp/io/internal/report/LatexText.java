package org.cobrapp.io.internal.report;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns plain text into LaTeX that needs no package. Signs come from the mathematical fonts, since
 * a small TeX has the text symbols only as bitmaps, at which acmart stops.
 */
final class LatexText {
  /** A run of superscripts, a run of subscripts, or any one character. */
  private static final Pattern PIECE = Pattern.compile("(?s)([⁻⁰¹²³⁴-⁹]+)|([₀-₉]+)|.");

  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
                  + " upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));

  private LatexText() {}

  /** Returns LaTeX that prints this text as it is. */
  static String escape(String text) {
    return PIECE
        .matcher(text)
        .results()
        .map(LatexText::piece)
        .collect(Collectors.joining())
        .replace(" $\\pm$ ", "\\,$\\pm$\\,")
        .replaceAll("\\bp (=|\\\\textless\\{}) (?=\\d)", "\\$p\\$~$1~")
        .replace("(+)", "($+$)")
        .replace("(=)", "($=$)")
        .replace("--", "-{}-{}");
  }

  private static String piece(MatchResult piece) {
    if (piece.group(1) == null && piece.group(2) == null) {
      return character(piece.group().codePointAt(0));
    }
    return (piece.group(1) != null ? "$^{%s}$" : "$_{%s}$")
        .formatted(Normalizer.normalize(piece.group(), Normalizer.Form.NFKC).replace('−', '-'));
  }

  private static String character(int c) {
    return switch (c) {
      case '&', '%', '#', '_', '{', '}' -> "\\" + Character.toString(c);
      case '\\' -> "\\textbackslash{}";
      case '−' -> "$-$";
      case '$' -> "$\\$$";
      case '±' -> "$\\pm$";
      case '°' -> "$^\\circ$";
      case 'µ' -> "$\\mu$";
      case '×' -> "$\\times$";
      case '…' -> "\\dots{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\\char34}";
      case '`' -> "\\`{}";
      case '[', '*' ->
          "{" + Character.toString(c) + "}"; // at a row's start they would belong to \\
      default -> Character.isISOControl(c) ? " " : letter(c);
    };
  }

  private static String letter(int c) {
    int greek = GREEK.indexOf(c);
    if (greek >= 0) {
      return "$\\" + GREEK_NAMES.get(greek) + "$";
    }
    return isTypeset(c) ? Character.toString(c) : "{[U+%04X]}".formatted(c);
  }

  /**
   * pdflatex stops at a character that its default fonts lack, so those are given by their code.
   */
  private static boolean isTypeset(int c) {
    String base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    return base.matches("[ -~ßæÆøØœŒłŁ]|[A-Za-z][\u0300-\u0303\u0308\u030A\u030C\u0327]")
        && c < 0x180;
  }
}
