/** Which outputs are noisy or rounded, the models that smooth them, and the design that holds. */
@NullMarked
package org.cobrapp.internal.noise;

import org.jspecify.annotations.NullMarked;
