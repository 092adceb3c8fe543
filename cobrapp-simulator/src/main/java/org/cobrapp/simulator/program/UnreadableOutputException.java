package org.cobrapp.simulator.program;

import java.io.IOException;

/**
 * Says that a program ended well, but that some outputs are not where they should be. The message
 * tells what was found and what was wanted.
 *
 * @since 0.2
 */
public final class UnreadableOutputException extends IOException {
  private static final long serialVersionUID = 1;

  private final double[] outputs;

  UnreadableOutputException(String message, double[] outputs) {
    super(message);
    this.outputs = outputs.clone();
  }

  /** Returns a copy of the outputs that were found, with NaN for each of the others. */
  public double[] outputs() {
    return outputs.clone();
  }
}
