package org.galeward.method.weights;

import org.galeward.fmea.Text;

/**
 * The change of one judgement that does most for consistency.
 *
 * @param row the criterion that is judged
 * @param column the criterion that it is judged against
 * @param from the judgement as it stands
 * @param to the suggested value, on Saaty's scale
 * @param cr the consistency ratio after the change
 */
public record Revision(String row, String column, Judgement from, Judgement to, double cr) {
  /** Returns the judgement's name, such as {@code severity/detection}. */
  public String pair() {
    return row + "/" + column;
  }

  /** Returns the same change, made to the opposite cell. */
  public Revision opposite() {
    return new Revision(column, row, from.reciprocal(), to.reciprocal(), cr);
  }

  /** Returns the change as a sentence of advice. */
  public String advice() {
    return "Change "
        + Text.printable(pair())
        + " from "
        + from
        + " to "
        + to
        + ", which brings CR to "
        + Text.fixed(cr, 3)
        + (cr < Priorities.CR_LIMIT ? "." : "; others must change too.");
  }
}
