package org.cobrapp.training;

import org.jspecify.annotations.Nullable;

/**
 * One step's experience.
 *
 * @param next the state that followed, or null at the end of a run
 */
@SuppressWarnings("ArrayRecordComponent")
record Transition(double[] state, int action, double reward, double @Nullable [] next) {}
