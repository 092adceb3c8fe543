/** TR-COBRA++'s moves among integers, steps, listed values and choices. */
@NullMarked
package org.cobrapp.internal.search.trust.discrete;

import org.jspecify.annotations.NullMarked;
