package org.galeward.method.inference;

/**
 * Finds the runs of points at which a sum of cuts exceeds 1. Each thread reuses its own.
 *
 * <p>The terms' peaks divide the grid into pieces, in each of which the sum is a rising part plus a
 * falling part. Their values at two points enclose it between them, so few points need a look.
 */
final class ExcessSearch {
  private final int[] edges = new int[Grid.POINTS + 2];
  private int edgeCount;

  /** Returns the number of edges. The turns are the first point, the peaks and the last point. */
  int search(CutGroup groups, int[] turns) {
    edgeCount = 0;
    double risingFrom = 0;
    double fallingFrom = 0;
    for (int i = 0; i < turns.length; i++) {
      int turn = turns[i];
      double before = 0;
      double here = 0;
      double after = 0;
      for (CutGroup group = groups; group != null; group = group.next) {
        double value = group.at(turn);
        if (group.peak() < turn) {
          before += value;
        } else if (group.peak() > turn) {
          after += value;
        } else {
          here += value;
        }
      }
      boolean exceeds = after + here + before > 1;
      if (i > 0) {
        narrow(groups, turns[i - 1], risingFrom, fallingFrom, turn, after + here, before);
      } else if (exceeds) {
        edges[edgeCount++] = 0;
      }
      risingFrom = after;
      fallingFrom = before + here;
    }
    edges[edgeCount] = turns[turns.length - 1] + 1;
    return edgeCount + (edgeCount & 1);
  }

  /** Returns where a run starts, for an even index, or else the point after one. */
  int edge(int index) {
    return edges[index];
  }

  /** Notes the edges after one point, which is in a run if one has started, and up to another. */
  private void narrow(
      CutGroup groups,
      int first,
      double risingFirst,
      double fallingFirst,
      int to,
      double risingTo,
      double fallingTo) {
    int from = first;
    double risingFrom = risingFirst;
    double fallingFrom = fallingFirst;
    while (isOpen(risingFrom, fallingFrom, risingTo, fallingTo)) {
      if (to - from == 1) {
        if ((risingTo + fallingTo > 1) != inRun()) {
          edges[edgeCount++] = to;
        }
        return;
      }
      int middle = (from + to) >>> 1;
      double up = 0;
      double down = 0;
      for (CutGroup group = groups; group != null; group = group.next) {
        if (group.peak() > middle) {
          up += group.at(middle);
        } else {
          down += group.at(middle);
        }
      }
      if (isOpen(risingFrom, fallingFrom, up, down)) {
        narrow(groups, from, risingFrom, fallingFrom, middle, up, down);
      }
      from = middle;
      risingFrom = up;
      fallingFrom = down;
    }
  }

  private boolean isOpen(double risingFrom, double fallingFrom, double risingTo, double fallingTo) {
    return inRun() ? risingFrom + fallingTo <= 1 : risingTo + fallingFrom > 1;
  }

  private boolean inRun() {
    return (edgeCount & 1) == 1;
  }
}
