/** What evaluates a point: any Java function, or any program. */
@NullMarked
package org.cobrapp.simulator.program;

import org.jspecify.annotations.NullMarked;
