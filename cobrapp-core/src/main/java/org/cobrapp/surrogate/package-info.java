/** The pool of models, and the kernels and other surrogates of which it is made. */
@NullMarked
package org.cobrapp.surrogate;

import org.jspecify.annotations.NullMarked;
