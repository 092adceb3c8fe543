/** Writes files so that a kill loses nothing and users' text stays text. */
@NullMarked
package org.cobrapp.io.internal.write;

import org.jspecify.annotations.NullMarked;
