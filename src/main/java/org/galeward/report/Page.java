package org.galeward.report;

/** What a report prints its result on: a terminal's text, or the outline of a document. */
public abstract sealed class Page permits TerminalPage, Outline {
  /** Starts a section. */
  abstract void heading(String text);

  /** Sets what follows apart. */
  abstract void gap();

  abstract void line(String text);

  abstract void table(Listing listing);
}
