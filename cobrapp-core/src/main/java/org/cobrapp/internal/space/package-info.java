/** Where points may lie: the scaled box, its whole numbers, and the linear constraints. */
@NullMarked
package org.cobrapp.internal.space;

import org.jspecify.annotations.NullMarked;
