package org.cobrapp.task;

/**
 * Says that something which the user gave is wrong: an argument, a task or a file. Its message
 * names the thing, the value found and what would be right. Any other {@link
 * IllegalArgumentException} from this library is a fault of the library.
 *
 * @since 0.2
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Makes an exception with a message for the user, and the error that showed the mistake. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
