/** Finds outputs in the text that a program writes, in one pass and in bounded memory. */
@NullMarked
package org.cobrapp.simulator.internal.output;

import org.jspecify.annotations.NullMarked;
