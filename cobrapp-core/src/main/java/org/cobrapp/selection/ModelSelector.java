package org.cobrapp.selection;

/**
 * Chooses which of the pool's models guides a step. A run can be resumed exactly as long as the
 * choice depends on the state alone.
 */
@FunctionalInterface
public interface ModelSelector {
  /**
   * Returns the number of the model for the objective. Called once each time the pool is fitted.
   */
  int choose(SelectionState state);

  /**
   * Returns the model for a constraint's output, from 1: unless overridden, the one chosen for the
   * objective.
   */
  default int chooseForConstraint(SelectionState state, int output, int objectiveModel) {
    return objectiveModel;
  }

  /** Returns the selector that always takes the given model. */
  static ModelSelector fixed(int model) {
    return state -> model;
  }

  /** Returns the selector that takes any model with equal probability. */
  static ModelSelector random() {
    return state -> state.random().nextInt(state.models());
  }

  /** Returns A-SACOBRA's rule: for each function apart, the model with the lowest recent error. */
  static ModelSelector lowestError() {
    return LowestMeasureSelector.ERROR;
  }

  /**
   * Returns the rule that takes, for each function apart, the model under which its data are
   * likeliest.
   */
  static ModelSelector likeliest() {
    return LowestMeasureSelector.SURPRISE;
  }
}
