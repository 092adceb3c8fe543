package org.cobrapp.lab.internal.report;

import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.jmetal.problem.Score;

/**
 * How a kind of score is shown.
 *
 * @param name as it stands within a sentence
 * @param decimals in tables
 * @param top the highest target of the runtime distribution
 * @param meaning a sentence for those who meet the score first
 */
public record ScoreUnit(String name, int decimals, double top, String meaning) {
  public static ScoreUnit of(Score score) {
    return switch (score) {
      case RELATIVE_IMPROVEMENT ->
          new ScoreUnit(
              "log₁₀ RI",
              2,
              8,
              "The score is log₁₀ RI. The relative improvement RI is the start's gap to the optimum over the best feasible point's, so one unit is one decimal digit.");
      case CORRECT_DIGITS ->
          new ScoreUnit(
              "correct digits",
              2,
              8,
              "The score is the number of correct digits in the best feasible objective, at most 8.");
      case HYPERVOLUME ->
          new ScoreUnit(
              "share of hypervolume",
              3,
              1,
              "The score is the hypervolume of the feasible points as a share of the reference front's.");
    };
  }

  public String text(double score) {
    return Numbers.fixed(score, decimals);
  }
}
