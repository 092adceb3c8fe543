package org.cobrapp.simulator.internal.output;

/** A number, and the line that it stands on. */
public record Reading(double value, Line line) {}
