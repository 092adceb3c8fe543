/** Draws plots as SVG and TikZ. It needs no fonts or display, which cluster nodes often lack. */
@NullMarked
package org.cobrapp.io.internal.plot;

import org.jspecify.annotations.NullMarked;
