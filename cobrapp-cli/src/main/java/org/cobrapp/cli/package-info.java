/** The command line: arguments in, text out. */
@NullMarked
package org.cobrapp.cli;

import org.jspecify.annotations.NullMarked;
