package org.cobrapp.selection;

import java.util.function.IntToDoubleFunction;
import org.cobrapp.internal.math.Vectors;

/** Online model selection, after Bagheri, Konen and Bäck (2016). Ties go to the first model. */
final class LowestError implements ModelSelector {
  @Override
  public int choose(SelectionState state) {
    return lowest(state, state::objectiveError);
  }

  @Override
  public int chooseForConstraint(SelectionState state, int constraint, int objectiveModel) {
    return lowest(state, model -> state.constraintError(model, constraint));
  }

  private static int lowest(SelectionState state, IntToDoubleFunction error) {
    return Vectors.argMin(Vectors.of(state.models(), error));
  }
}
