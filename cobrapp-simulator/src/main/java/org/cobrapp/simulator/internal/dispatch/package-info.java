/** Chooses the next trial, and keeps workers evaluating. */
@NullMarked
package org.cobrapp.simulator.internal.dispatch;

import org.jspecify.annotations.NullMarked;
