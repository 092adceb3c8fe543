/** Gaussian processes: models that smooth noise and know their own error. */
@NullMarked
package org.cobrapp.internal.process;

import org.jspecify.annotations.NullMarked;
