package org.cobrapp.analysis;

/**
 * What a boundary costs: its Lagrange multiplier, in the task's units.
 *
 * @param value the change of the best objective for each unit that the limit rises
 * @param error the standard error of that value
 * @since 0.2
 */
public record Price(Boundary boundary, double value, double error) {}
