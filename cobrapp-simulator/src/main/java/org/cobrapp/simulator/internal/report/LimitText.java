package org.cobrapp.simulator.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Price;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;

/** Limits and their prices in words. */
public final class LimitText {
  private static final int LONGEST_SUM = 40;

  /** A price's error is shown from this share of it. */
  private static final double NOTABLE_ERROR = 0.05;

  /** The digits that survive adding a tolerance to a limit. */
  private static final int LIMIT_DIGITS = 12;

  private LimitText() {}

  /** Returns a linear constraint's sum, such as {@code a + 2 b}. */
  public static String sum(LinearConstraint linear) {
    String sum =
        linear.coefficients().entrySet().stream()
            .map(
                term ->
                    (term.getValue() == 1 ? "" : Numbers.exact(term.getValue()) + " ")
                        + term.getKey())
            .collect(Collectors.joining(" + "))
            .replace("+ -", "- ");
    return sum.length() > LONGEST_SUM ? sum.substring(0, LONGEST_SUM - 3) + "..." : sum;
  }

  /** Returns a sentence for each price, the dearest first. */
  public static List<String> prices(Problem problem, Analysis analysis) {
    return dearestFirst(analysis).stream()
        .map(price -> of(price.boundary()) + ": " + saving(problem, price))
        .toList();
  }

  /** Orders the prices by what an equal share of each limit is worth. */
  static List<Price> dearestFirst(Analysis analysis) {
    return analysis.prices().stream()
        .sorted(Comparator.comparingDouble(price -> -worthOfAPercent(price)))
        .toList();
  }

  /** A limit of 0 has no percent, so it counts as one of 1. */
  static double worthOfAPercent(Price price) {
    return Math.abs(price.value()) * size(price.boundary()) / 100;
  }

  /** Returns a boundary, such as {@code stress <= 250}. */
  static String of(Boundary boundary) {
    return boundary.name()
        + (boundary.isLower() ? " >= " : " <= ")
        + ReadableNumber.upTo(boundary.limit(), LIMIT_DIGITS);
  }

  /** Returns what easing a limit by a small, round step is worth. */
  static String saving(Problem problem, Price price) {
    double step = Math.pow(10, Math.floor(Math.log10(size(price.boundary())) + 1e-9) - 2);
    double worth = Math.abs(price.value()) * step;
    double error = price.error() * step;
    return "each %s %s %s %s of %s"
        .formatted(
            ReadableNumber.upTo(step, 1),
            price.boundary().isLower() ? "less" : "more",
            problem.maximizes() ? "gains" : "saves",
            amount(worth, error),
            problem.objective());
  }

  private static String amount(double worth, double error) {
    if (error > worth) {
      return "at most about " + ReadableNumber.upTo(worth + error, 1);
    }
    return error > NOTABLE_ERROR * worth
        ? ReadableNumber.withError(worth, error, 1)
        : ReadableNumber.upTo(worth, 2);
  }

  private static double size(Boundary boundary) {
    return boundary.limit() == 0 ? 1 : Math.abs(boundary.limit());
  }
}
