/** Puts a run's analysis into words, and the whole run onto a page. */
@NullMarked
package org.cobrapp.simulator.internal.report;

import org.jspecify.annotations.NullMarked;
