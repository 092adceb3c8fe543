/**
 * Random constrained problems with known optima, for tuning and training apart from any benchmark.
 */
@NullMarked
package org.cobrapp.problems.generated;

import org.jspecify.annotations.NullMarked;
