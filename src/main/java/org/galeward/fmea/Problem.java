package org.galeward.fmea;

/**
 * One fault in a user's input.
 *
 * @param place where it is, such as {@code farm.csv, line 4}; empty if there is no such place
 * @param cause a sentence that says what is wrong, with the field and its value
 * @param fix a sentence that says what to do; may be empty
 */
public record Problem(String place, String cause, String fix) {
  @Override
  public String toString() {
    return (place.isEmpty() ? "" : place + ": ") + cause + (fix.isEmpty() ? "" : " " + fix);
  }
}
