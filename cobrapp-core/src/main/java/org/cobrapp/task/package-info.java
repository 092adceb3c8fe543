/** What is to be optimized, and what evaluating it gives. */
@NullMarked
package org.cobrapp.task;

import org.jspecify.annotations.NullMarked;
