/** Trials as rows of a table: what ask prints, and what tell and warm starts read. */
@NullMarked
package org.cobrapp.simulator.internal.sheet;

import org.jspecify.annotations.NullMarked;
