package org.cobrapp.simulator.program;

import java.util.List;

/**
 * The outputs of one evaluation, with where they were found. Immutable.
 *
 * @since 0.2
 */
public final class Simulation {
  private final double[] outputs;
  private final List<Source> sources;
  private final List<Warning> warnings;

  /**
   * Where an output was read.
   *
   * @param output its name
   * @param place such as "plate.dat, line 12"
   * @param text that line, shortened
   */
  public record Source(String output, String place, String text) {}

  /**
   * A reason to doubt the outputs.
   *
   * @param kind equal for the same doubt at other points, so that it can be shown once
   * @param message for the user
   */
  public record Warning(String kind, String message) {}

  Simulation(double[] outputs, List<Source> sources, List<Warning> warnings) {
    this.outputs = outputs.clone();
    this.sources = List.copyOf(sources);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns outputs of which nothing more is known. */
  public static Simulation of(double... outputs) {
    return new Simulation(outputs, List.of(), List.of());
  }

  /** Returns a copy of the outputs, as {@link Simulator#simulate} does. */
  public double[] outputs() {
    return outputs.clone();
  }

  /** Returns where each output was read; none if they were not read from text. */
  public List<Source> sources() {
    return sources;
  }

  /** Returns the reasons to doubt the outputs. */
  public List<Warning> warnings() {
    return warnings;
  }
}
