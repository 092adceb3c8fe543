/**
 * Single-objective constrained problems in jMetal, and their conversion to the optimizer's terms.
 */
@NullMarked
package org.cobrapp.jmetal.problem;

import org.jspecify.annotations.NullMarked;
