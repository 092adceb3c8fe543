/**
 * Where points may lie: the scaled box, its discrete values, and the constraints that are known
 * beforehand.
 */
@NullMarked
package org.cobrapp.internal.space;

import org.jspecify.annotations.NullMarked;
