package org.cobrapp.io.internal.report;

import org.cobrapp.io.internal.plot.Drawing;

/** Sets a figure in LaTeX. */
final class LatexFigure {
  private LatexFigure() {}

  /** Returns the picture alone, laid out for the line in which it is set. */
  static String picture(Figure figure) {
    return """
        %% Needs the package tikz. The first layout is for one of two columns, the second for a page.
        \\noindent\\ifdim\\linewidth<330pt
        %s\\else
        %s\\fi
        """
        .formatted(
            figure.drawing().apply(Drawing.NARROW).tikz(LatexText::escape),
            figure.drawing().apply(Drawing.WIDE).tikz(LatexText::escape));
  }

  /** Returns a float with the caption. It holds the picture, so it can be input from any folder. */
  static String floating(Figure figure) {
    return """
        %% Needs the package tikz.
        \\begin{figure*}[!htp]
        \\centering
        %s\\caption{%s}\\label{fig:%s}
        \\ifdefined\\Description\\Description{%2$s}\\fi
        \\end{figure*}
        """
        .formatted(
            figure.drawing().apply(Drawing.WIDE).tikz(LatexText::escape),
            LatexText.escape(figure.caption()),
            figure.name());
  }
}
