/** The evaluations so far, in the scaled box. */
@NullMarked
package org.cobrapp.internal.history;

import org.jspecify.annotations.NullMarked;
