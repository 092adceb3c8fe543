package org.cobrapp.internal.selection;

import java.util.function.Supplier;

/**
 * By how much each model missed a step's sample. Finding out fits every model, so it waits for a
 * selector that asks; and then lets go of the fits.
 */
final class StepErrors {
  /** errors[model][output], of either sign. */
  private Supplier<double[][]> errors;

  private boolean found;

  StepErrors(Supplier<double[][]> errors) {
    this.errors = errors;
  }

  double of(int model, int output) {
    if (!found) {
      double[][] values = errors.get();
      errors = () -> values;
      found = true;
    }
    double error = errors.get()[model][output];
    return Double.isFinite(error) ? Math.abs(error) : Double.MAX_VALUE;
  }
}
