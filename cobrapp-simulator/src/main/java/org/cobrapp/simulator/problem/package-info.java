/** A problem in its user's own terms, and the file that states it. */
@NullMarked
package org.cobrapp.simulator.problem;

import org.jspecify.annotations.NullMarked;
