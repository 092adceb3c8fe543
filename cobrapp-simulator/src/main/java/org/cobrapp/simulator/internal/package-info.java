/** What the simulator module's parts share. Nothing below it is API. */
@NullMarked
package org.cobrapp.simulator.internal;

import org.jspecify.annotations.NullMarked;
