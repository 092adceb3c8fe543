/** What evaluates a point: any Java function, or any program over NOMAD's protocol. */
@NullMarked
package org.cobrapp.simulator.program;

import org.jspecify.annotations.NullMarked;
