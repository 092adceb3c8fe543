package org.cobrapp.simulator.internal.trial;

import org.cobrapp.Algorithm;

/**
 * The options that a run keeps from one command to the next.
 *
 * @param policy the checksum of the policy that the folder holds; empty for the algorithm's own
 *     selector
 * @param stopWithin the share of the objective that may be left to gain; 0 to spend the budget
 * @param defaultBudget the one that the problem file last had; 0 for none
 */
public record RunSettings(
    Algorithm algorithm,
    long seed,
    String policy,
    int budget,
    int defaultBudget,
    boolean replicates,
    double stopWithin) {
  public static final RunSettings DEFAULTS =
      new RunSettings(Algorithm.TR_COBRA_PLUS_PLUS, 1, "", 200, 0, false, 0);
}
