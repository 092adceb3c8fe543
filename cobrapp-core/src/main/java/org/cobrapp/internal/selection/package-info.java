/** The record of each model's performance, from which selectors choose. */
@NullMarked
package org.cobrapp.internal.selection;

import org.jspecify.annotations.NullMarked;
