/** TR-COBRA++'s global steps, which find where a new local search should start. */
@NullMarked
package org.cobrapp.internal.search.trust.global;

import org.jspecify.annotations.NullMarked;
