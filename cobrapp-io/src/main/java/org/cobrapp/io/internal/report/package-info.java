/** Tables and figures, stated once and written as text, HTML and LaTeX. */
@NullMarked
package org.cobrapp.io.internal.report;

import org.jspecify.annotations.NullMarked;
