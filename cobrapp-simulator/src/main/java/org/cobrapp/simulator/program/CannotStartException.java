package org.cobrapp.simulator.program;

import java.io.IOException;

/** Says that a simulator cannot be started at all, so that trying other points is useless. */
public final class CannotStartException extends IOException {
  private static final long serialVersionUID = 1;

  /** Makes the exception, with a message for the user. */
  public CannotStartException(String message, Throwable cause) {
    super(message, cause);
  }

  CannotStartException(String message) {
    super(message);
  }
}
