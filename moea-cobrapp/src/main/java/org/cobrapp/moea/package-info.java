/** The algorithms and the suites in MOEA Framework, whose factories find them by name. */
@NullMarked
package org.cobrapp.moea;

import org.jspecify.annotations.NullMarked;
