/** A trained Q-network and its file format. */
@NullMarked
package org.cobrapp.internal.network;

import org.jspecify.annotations.NullMarked;
