/** TR-COBRA++'s steps on noisy or rounded outputs. */
@NullMarked
package org.cobrapp.internal.search.trust.noisy;

import org.jspecify.annotations.NullMarked;
