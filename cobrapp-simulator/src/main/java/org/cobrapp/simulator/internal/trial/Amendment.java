package org.cobrapp.simulator.internal.trial;

import java.util.List;
import org.cobrapp.simulator.problem.Problem;

/**
 * A change of a run's problem or settings.
 *
 * @param afterTrial the last trial that was handed out before it
 * @param changes in words
 * @param before the problem in whose columns the trials were stored until then
 */
public record Amendment(int afterTrial, List<String> changes, Problem before) {}
