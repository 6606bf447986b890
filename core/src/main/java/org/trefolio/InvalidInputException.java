package org.trefolio;

/**
 * Input that cannot be used. The message is for the person who wrote the input: it gives the cause
 * and, where there is one, the cure. Whoever knows the file and the line puts them in front.
 */
public class InvalidInputException extends IllegalArgumentException {
  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A piece of the user's text, quoted and cut to a length that suits a message. */
  public static String quote(CharSequence text) {
    int longest = 40;
    return "'" + (text.length() <= longest ? text : text.subSequence(0, longest) + "...") + "'";
  }
}
