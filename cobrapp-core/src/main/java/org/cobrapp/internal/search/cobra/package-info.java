/** The global step of COBRA, and the self-adjustments that SACOBRA adds to it. */
@NullMarked
package org.cobrapp.internal.search.cobra;

import org.jspecify.annotations.NullMarked;
