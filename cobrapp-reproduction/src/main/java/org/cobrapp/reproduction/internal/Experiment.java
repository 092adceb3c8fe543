package org.cobrapp.reproduction.internal;

import java.util.List;

/** A section of the reproduction, which can run alone. */
public enum Experiment {
  TABLE,
  CONVERGENCE,
  RETURNS(PolicyVariant.PAPER, PolicyVariant.DIGITS),
  CHOICES,
  ABLATIONS(
      PolicyVariant.WHOLE,
      PolicyVariant.NO_EXTRACTORS,
      PolicyVariant.NO_CUBIC,
      PolicyVariant.NO_MULTIQUADRIC,
      PolicyVariant.NO_GAUSSIAN),
  CONTROLS,
  READINGS(
      PolicyVariant.DIGITS,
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
