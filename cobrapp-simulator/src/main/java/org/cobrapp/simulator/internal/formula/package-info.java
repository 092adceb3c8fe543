/** The arithmetic of a problem's formulas. */
@NullMarked
package org.cobrapp.simulator.internal.formula;

import org.jspecify.annotations.NullMarked;
