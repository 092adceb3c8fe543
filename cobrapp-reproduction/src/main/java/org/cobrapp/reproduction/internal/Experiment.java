package org.cobrapp.reproduction.internal;

import java.util.List;

/** A section of the reproduction, which can run alone. */
public enum Experiment {
  TABLE(PolicyVariant.SEED_1),
  CONVERGENCE(PolicyVariant.LARGE),
  RETURNS(PolicyVariant.PAPER, PolicyVariant.SEED_1, PolicyVariant.SEED_2, PolicyVariant.SEED_3),
  CHOICES(PolicyVariant.SEED_1),
  ABLATIONS(
      PolicyVariant.WHOLE,
      PolicyVariant.NO_EXTRACTORS,
      PolicyVariant.NO_CUBIC,
      PolicyVariant.NO_MULTIQUADRIC,
      PolicyVariant.NO_GAUSSIAN),
  CONTROLS(PolicyVariant.SEED_1, PolicyVariant.SEED_2, PolicyVariant.SEED_3),
  READINGS(
      PolicyVariant.SEED_1,
      PolicyVariant.PAPER,
      PolicyVariant.LITERAL_REWARD,
      PolicyVariant.LITERAL_INTERVAL);

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<PolicyVariant> needs;

  Experiment(PolicyVariant... needs) {
    this.needs = List.of(needs);
  }

  /** Returns the policies that must be trained first. */
  List<PolicyVariant> needs() {
    return needs;
  }
}
