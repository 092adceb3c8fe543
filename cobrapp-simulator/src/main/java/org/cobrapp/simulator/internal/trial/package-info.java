/** A run in memory: its trials, its settings, and the amendments to its problem. */
@NullMarked
package org.cobrapp.simulator.internal.trial;

import org.jspecify.annotations.NullMarked;
