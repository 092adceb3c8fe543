/** Short programs that the manual quotes and the build runs. */
@NullMarked
package org.cobrapp.examples;

import org.jspecify.annotations.NullMarked;
