/** The optimizer's entrance: choose an algorithm, then minimize a function or ask and tell. */
@NullMarked
package org.cobrapp;

import org.jspecify.annotations.NullMarked;
