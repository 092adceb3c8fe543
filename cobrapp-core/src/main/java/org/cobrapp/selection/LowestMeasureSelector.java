package org.cobrapp.selection;

import org.cobrapp.internal.math.Vectors;

/**
 * Takes, for each function apart, the model that is lowest by some measure. Ties go to the first.
 */
enum LowestMeasureSelector implements ModelSelector {
  ERROR {
    @Override
    double measure(SelectionState state, int model, int output) {
      return state.error(model, output);
    }
  },
  SURPRISE {
    @Override
    double measure(SelectionState state, int model, int output) {
      return state.surprise(model, output);
    }
  };

  abstract double measure(SelectionState state, int model, int output);

  @Override
  public int choose(SelectionState state) {
    return lowest(state, 0);
  }

  @Override
  public int chooseForConstraint(SelectionState state, int output, int objectiveModel) {
    return lowest(state, output);
  }

  private int lowest(SelectionState state, int output) {
    return Vectors.argMin(Vectors.of(state.models(), model -> measure(state, model, output)));
  }
}
