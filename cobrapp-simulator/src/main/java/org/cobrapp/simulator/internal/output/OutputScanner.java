package org.cobrapp.simulator.internal.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds outputs in one text, such as standard output or a file, as its bytes arrive. */
public final class OutputScanner {
  /** Stands in an order for a number that is no output. No output has this name. */
  public static final String SKIPPED = "";

  private final ResultSearch results;
  private final PatternSearch matches;
  private final LineSplitter lines;

  /**
   * Begins a text.
   *
   * @param order the outputs without a pattern, as they are printed if they have no labels
   * @param patterns by output
   */
  public OutputScanner(List<String> order, Map<String, OutputPattern> patterns) {
    results = new ResultSearch(order);
    matches = new PatternSearch(patterns);
    lines =
        new LineSplitter(
            line -> {
              results.accept(line);
              matches.accept(line);
            });
  }

  /** Takes the next bytes, from the start of an array. */
  public void accept(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      lines.accept(bytes[i]);
    }
  }

  /** Ends the text. */
  public ScanResult finish() {
    lines.finish();
    ScanResult unpatterned = results.finish();
    Map<String, Reading> readings = new HashMap<>(unpatterned.readings());
    List<String> faults = new ArrayList<>(unpatterned.faults());
    matches.finish(readings, faults);
    return new ScanResult(readings, faults, unpatterned.doubts());
  }
}
