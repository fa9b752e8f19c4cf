package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.List;
import org.galeward.method.inference.InputTable.Line;
import org.jspecify.annotations.Nullable;

/** The straight-edged terms of one input that reach each stretch, in pairs. */
final class PairedInput {
  private static final Line NOTHING = new Line(0, 0, 0, 0);

  /**
   * Two terms that may be above zero in a stretch, and any further ones. A lone term is paired with
   * itself.
   *
   * @param kind the same for all stretches whose first two terms are these
   */
  record Pair(int kind, Line lower, Line upper, @Nullable Pair more) {}

  private final InputTable table;
  private final Pair[] pairs;
  private final List<List<Integer>> kinds = new ArrayList<>();

  PairedInput(InputTable table) {
    this.table = table;
    pairs = new Pair[table.stretches()];
    for (int stretch = 0; stretch < pairs.length; stretch++) {
      pairs[stretch] = paired(table.lines(stretch));
    }
  }

  private Pair paired(List<Line> lines) {
    Line lower = lines.isEmpty() ? NOTHING : lines.get(0);
    Line upper = lines.size() < 2 ? lower : lines.get(1);
    List<Integer> terms = List.of(lower.slot(), upper.slot());
    if (!kinds.contains(terms)) {
      kinds.add(terms);
    }
    return new Pair(
        kinds.indexOf(terms),
        lower,
        upper,
        lines.size() < 3 ? null : paired(lines.subList(2, lines.size())));
  }

  /** Returns the two terms of each kind of pair. */
  List<List<Integer>> kinds() {
    return kinds;
  }

  Pair at(double x) {
    return pairs[table.stretch(x)];
  }
}
