/** Rank tests, effect sizes and intervals. Higher values are better, and ties share their ranks. */
@NullMarked
package org.cobrapp.lab.internal.statistics;

import org.jspecify.annotations.NullMarked;
