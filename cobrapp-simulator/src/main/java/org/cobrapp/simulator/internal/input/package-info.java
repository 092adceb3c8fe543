/** Hands a point to a program: in a point file, in templates and in the command's words. */
@NullMarked
package org.cobrapp.simulator.internal.input;

import org.jspecify.annotations.NullMarked;
