/** The kernels from which the pool of surrogates is made. */
@NullMarked
package org.cobrapp.surrogate;

import org.jspecify.annotations.NullMarked;
