/** TR-COBRA++ with several objectives: each step adds the most hypervolume that it can expect. */
@NullMarked
package org.cobrapp.internal.search.front;

import org.jspecify.annotations.NullMarked;
