package org.cobrapp.training;

/**
 * A state from which every model was tried.
 *
 * @param gains the digits that each model gained from there
 */
@SuppressWarnings("ArrayRecordComponent")
record Fork(double[] state, double[] gains) {}
