package org.galeward.output.document;

/**
 * Who reads a table. People get headings and short numbers, programs field names and all digits.
 */
public enum Audience {
  PEOPLE,
  PROGRAMS;

  public Decimal number(double value) {
    return this == PEOPLE ? Decimal.brief(value) : Decimal.full(value);
  }
}
