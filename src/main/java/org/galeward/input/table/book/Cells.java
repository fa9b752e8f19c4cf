package org.galeward.input.table.book;

import java.util.AbstractList;
import java.util.RandomAccess;

/** A row's cells that become text only when asked, so that millions of numbers never have to. */
public abstract class Cells extends AbstractList<String> implements RandomAccess {
  /** Returns a cell's number if no convention could read it otherwise, and else NaN. */
  public abstract double plainNumber(int column);

  /** Returns true if a glance shows that the row is not blank. */
  public boolean isSurelyFilled() {
    return false;
  }

  /** Returns about how many bytes of the heap the row holds. */
  public abstract int bytes();
}
