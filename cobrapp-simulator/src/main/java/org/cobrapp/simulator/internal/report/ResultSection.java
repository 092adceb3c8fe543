package org.cobrapp.simulator.internal.report;

import java.util.List;

/**
 * What the page leads with: the same that the terminal says.
 *
 * @param headline none without a feasible design
 * @param ending why the run is not going on, and what it has spent
 * @param variables the design's; none for a front
 * @param front the columns' titles and then the rows of a front's extremes and knee; else none
 */
public record ResultSection(
    ResultState verdict,
    List<Headline> headline,
    String ending,
    List<String> sentences,
    List<Row> variables,
    List<Row> outputs,
    List<List<String>> front) {

  /** The state of the result, in words and in the name of their style. */
  public enum ResultState {
    CONVERGED("Converged", "good"),
    IMPROVING("Not converged", "open"),
    FEASIBLE("Feasible", "good"),
    INFEASIBLE("No feasible design", "bad"),
    NO_RESULT("No result", "bad");

    final String words;
    final String mood;

    ResultState(String words, String mood) {
      this.words = words;
      this.mood = mood;
    }
  }

  /** A figure that is set large. */
  public record Headline(String name, String value) {}

  /**
   * A variable or an output of the design.
   *
   * @param value in as many digits as matter
   * @param exact in all its digits, unless it is an estimate
   * @param aim its range or its limit
   * @param formula empty unless it has one
   * @param state such as "active"; may be empty
   */
  public record Row(
      String name, String value, String exact, String aim, String formula, String state) {
    /** Returns the cells of the terminal's table. */
    public List<String> cells() {
      return List.of(name, value, aim, state);
    }
  }
}
