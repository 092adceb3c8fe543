/** The run folder's files. */
@NullMarked
package org.cobrapp.simulator.internal;

import org.jspecify.annotations.NullMarked;
