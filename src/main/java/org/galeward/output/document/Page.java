package org.galeward.output.document;

/** What a report prints its result on: a terminal's text, or the outline of a document. */
public abstract class Page {
  /** Starts a section. */
  public abstract void heading(String text);

  /** Sets what follows apart. */
  public abstract void gap();

  public abstract void line(String text);

  public abstract void table(Listing listing);
}
