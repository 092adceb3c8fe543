/**
 * The experiments of the COBRA++ paper, behind {@code cobrapp reproduce}. Internal: it has no
 * public API.
 */
@NullMarked
package org.cobrapp.reproduction.internal;

import org.jspecify.annotations.NullMarked;
