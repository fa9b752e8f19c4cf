package org.galeward.output.document;

/** What a report prints its result on: a terminal's text, or the outline of a document. */
public interface Page {
  /** Starts a section. */
  void heading(String text);

  /** Sets what follows apart. */
  void gap();

  void line(String text);

  void table(Listing listing);
}
