/** JMH benchmarks of each numerical routine that core writes itself, beside a library's. */
@NullMarked
package org.cobrapp.benchmarks;

import org.jspecify.annotations.NullMarked;
