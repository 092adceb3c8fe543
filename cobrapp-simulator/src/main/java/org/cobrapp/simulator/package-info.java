/**
 * Optimizes a simulator in a run folder that survives any crash. Start at {@link
 * org.cobrapp.simulator.Optimization}.
 */
@NullMarked
package org.cobrapp.simulator;

import org.jspecify.annotations.NullMarked;
