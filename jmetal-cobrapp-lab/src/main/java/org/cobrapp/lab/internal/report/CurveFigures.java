package org.cobrapp.lab.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.plot.PanelGrid;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.jmetal.problem.Score;

/** A study's figures of progress: over all runs, for each family and for each function. */
public final class CurveFigures {
  /** More families would not fit a page, and share one panel. */
  private static final int MOST_PANELS = 24;

  /** The functions that get a plot of their own. */
  private static final int MOST_FUNCTIONS = 60;

  private final ScoreUnit unit;
  private final int budget;
  private final BudgetUnit budgetUnit;
  private final ScoreCurves all;
  private final Map<String, ScoreCurves> families = new LinkedHashMap<>();
  private final Map<String, ScoreCurves> functions = new LinkedHashMap<>();

  public CurveFigures(Score score, int budget, BudgetUnit budgetUnit) {
    this.budgetUnit = budgetUnit;
    unit = ScoreUnit.of(score);
    this.budget = budget;
    all = new ScoreCurves(unit, budget, budgetUnit);
  }

  /** Adds a run, as its score after any number of evaluations. */
  public void add(String family, String function, String algorithm, IntToDoubleFunction score) {
    all.add(algorithm, score);
    among(families, family, MOST_PANELS + 1).ifPresent(curves -> curves.add(algorithm, score));
    among(functions, function, MOST_FUNCTIONS).ifPresent(curves -> curves.add(algorithm, score));
  }

  /** Returns the medians, with a panel for each family. */
  public Figure convergence(ScoreGrid scores) {
    Map<String, Plot> panels = new LinkedHashMap<>();
    (families.size() > MOST_PANELS ? Map.of("", all) : families)
        .forEach((family, curves) -> panels.put(family, curves.convergence()));
    return new Figure(
        "convergence",
        scores.note(
            "The median %s of %s."
                .formatted(unit.name(), panels.size() == 1 ? "all runs" : "each panel's runs"),
            ScoreCurves.CAPTION),
        width -> draw(panels, width));
  }

  /** Returns the runtime distribution. */
  public Figure runtimes(ScoreGrid scores) {
    return new Figure(
        "runtimes",
        scores.note(
            "Runtime distribution: the share of %s targets, evenly spaced up to a score of %s, that the runs have reached."
                .formatted(ScoreCurves.TARGETS, Numbers.rounded(unit.top(), 2))),
        width -> all.runtimes().draw(width, 160 + width / 4.0));
  }

  /** Returns the medians of each of the first functions. */
  public List<Figure> byFunction() {
    List<Figure> figures = new ArrayList<>();
    functions.forEach(
        (label, curves) ->
            figures.add(
                new Figure(
                    "convergence-" + (figures.size() + 1),
                    label,
                    width -> draw(Map.of(label, curves.convergence()), width))));
    return figures;
  }

  /** Lays panels out about as a square, but in more rows where the width is small. */
  private static Drawing draw(Map<String, Plot> panels, int width) {
    int count = panels.size();
    int most = width == Drawing.WIDE ? 4 : 2 + count / 13;
    int columns = Math.min(most, (int) Math.ceil(Math.sqrt(count)));
    double rows = Math.ceil((double) count / columns);
    double pageHeight = width == Drawing.WIDE ? 760 : 900;
    return PanelGrid.draw(
        panels, width, columns, Math.min(pageHeight / rows, 100 + 0.3 * width / columns));
  }

  private Optional<ScoreCurves> among(Map<String, ScoreCurves> groups, String name, int most) {
    if (groups.size() < most) {
      groups.computeIfAbsent(name, key -> new ScoreCurves(unit, budget, budgetUnit));
    }
    return Optional.ofNullable(groups.get(name));
  }
}
