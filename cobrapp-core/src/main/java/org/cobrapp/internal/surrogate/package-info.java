/** Radial basis function interpolation. */
@NullMarked
package org.cobrapp.internal.surrogate;

import org.jspecify.annotations.NullMarked;
