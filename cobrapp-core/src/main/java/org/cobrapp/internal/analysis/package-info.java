/**
 * Works out what is left to gain at a design, its prices and its slices, and when a run may end.
 */
@NullMarked
package org.cobrapp.internal.analysis;

import org.jspecify.annotations.NullMarked;
