/** The CEC 2006 problems and well-known engineering designs. */
@NullMarked
package org.cobrapp.problems.classic;

import org.jspecify.annotations.NullMarked;
