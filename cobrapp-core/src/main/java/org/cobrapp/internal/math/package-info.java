/** Vectors, linear systems and smooth constrained minimization, free of any optimizer's terms. */
@NullMarked
package org.cobrapp.internal.math;

import org.jspecify.annotations.NullMarked;
