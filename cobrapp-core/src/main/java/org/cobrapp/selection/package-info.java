/** The choice of the surrogate that guides a step, by rule or by a trained policy. */
@NullMarked
package org.cobrapp.selection;

import org.jspecify.annotations.NullMarked;
