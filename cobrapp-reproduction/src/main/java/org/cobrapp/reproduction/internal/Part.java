package org.cobrapp.reproduction.internal;

import java.util.List;

/** A section of the reproduction, which can run alone. */
public enum Part {
  TABLE(Variant.SEED_1),
  CONVERGENCE(Variant.LARGE),
  RETURNS(Variant.PAPER, Variant.SEED_1, Variant.SEED_2, Variant.SEED_3),
  CHOICES(Variant.SEED_1),
  ABLATIONS(
      Variant.WHOLE,
      Variant.NO_EXTRACTORS,
      Variant.NO_CUBIC,
      Variant.NO_MULTIQUADRIC,
      Variant.NO_GAUSSIAN),
  CONTROLS(Variant.SEED_1, Variant.SEED_2, Variant.SEED_3),
  READINGS(Variant.SEED_1, Variant.PAPER, Variant.LITERAL_REWARD, Variant.LITERAL_INTERVAL);

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Variant> needs;

  Part(Variant... needs) {
    this.needs = List.of(needs);
  }

  /** Returns the policies that must be trained first. */
  List<Variant> needs() {
    return needs;
  }
}
