package org.galeward.fmea;

import java.util.ArrayList;
import java.util.List;

/** Gathers problems, so that one run reports them all. Past {@value #LISTED} it only counts. */
public final class Problems {
  public static final int LISTED = 10_000;

  private final List<Problem> listed = new ArrayList<>();
  private long count;

  public void add(String place, String cause, String fix) {
    add(new Problem(place, cause, fix));
  }

  public void add(String place, String cause, Fix fix) {
    add(new Problem(place, cause, fix));
  }

  public void add(Problem problem) {
    if (count++ < LISTED) {
      listed.add(problem);
    }
  }

  public void addAll(InputException refusal) {
    refusal.problems().forEach(this::add);
  }

  public long count() {
    return count;
  }

  /** Returns the problems in the order found, with a last one that counts those left out. */
  public List<Problem> list() {
    List<Problem> all = new ArrayList<>(listed);
    if (count > LISTED) {
      all.add(
          new Problem(
              "",
              (count - LISTED) + " more problems are not listed.",
              "Mend these and run again."));
    }
    return all;
  }

  /** Throws an {@link InputException} with everything gathered, if there is anything. */
  public void throwIfAny() {
    if (count > 0) {
      throw new InputException(list());
    }
  }
}
