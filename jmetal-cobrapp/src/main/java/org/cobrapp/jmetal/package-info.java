/** The algorithms as jMetal algorithms, each with a builder. */
@NullMarked
package org.cobrapp.jmetal;

import org.jspecify.annotations.NullMarked;
