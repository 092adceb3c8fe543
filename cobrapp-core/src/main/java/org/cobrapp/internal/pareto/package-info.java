/** Dominance and hypervolume of vectors of costs, all of which are minimized. */
@NullMarked
package org.cobrapp.internal.pareto;

import org.jspecify.annotations.NullMarked;
