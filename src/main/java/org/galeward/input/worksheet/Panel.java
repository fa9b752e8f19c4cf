package org.galeward.input.worksheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Opinion;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Gathers experts' rows into failure modes, by turbine and id. */
final class Panel {
  private static final int MAX_ROWS = 1_000_000;

  private static final class Gathered {
    final int index;
    FailureMode mode;
    final List<Opinion> opinions = new ArrayList<>(4);
    final List<Opinion> revised = new ArrayList<>(0);

    Gathered(int index, FailureMode mode) {
      this.index = index;
      this.mode = mode;
    }
  }

  private final Experts experts;
  private final Map<List<String>, Gathered> byId = new HashMap<>();
  private final List<Gathered> gathered = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private int rows;

  Panel(Experts experts) {
    this.experts = experts;
  }

  /** Adds a row that has a mode, and returns the index of that mode. */
  int add(Worksheet.Entry entry) {
    FailureMode mode = requireNonNull(entry.mode());
    String given = requireNonNull(entry.expert());
    if (given.isEmpty()) {
      throw new InputException(
          "",
          "the expert is empty.",
          Fix.say("Say who scored the row, or ")
              .and(Fix.set(Setting.COLUMN, "expert="))
              .and(" if this is no panel."));
    }
    double weight = experts.weight(given);
    String expert = names.computeIfAbsent(Experts.key(given), key -> given);
    if (++rows > MAX_ROWS || names.size() > Experts.MAX) {
      throw new InputException(
          "",
          "a panel may have " + Experts.MAX + " experts and " + MAX_ROWS + " rows.",
          "Split the file.");
    }
    Gathered all =
        byId.computeIfAbsent(
            List.of(Objects.requireNonNullElse(mode.turbine(), ""), mode.id()),
            key -> {
              gathered.add(new Gathered(gathered.size(), mode));
              return gathered.get(gathered.size() - 1);
            });
    if (all.opinions.stream().anyMatch(opinion -> opinion.expert().equals(expert))) {
      throw new InputException(
          "",
          Text.quote(given) + " has already scored " + Text.quote(mode.label()) + ".",
          "Remove one of the rows, or correct its id.");
    }
    String known = all.mode.name();
    if (known != null && mode.name() != null && !Table.key(known).equals(Table.key(mode.name()))) {
      throw new InputException(
          "",
          "the id %s is %s here, but %s above."
              .formatted(Text.quote(mode.label()), Text.quote(mode.name()), Text.quote(known)),
          Fix.say("Make them agree, or ")
              .and(Fix.set(Setting.COLUMN, "id="))
              .and(" to join the rows by their names."));
    }
    if (all.mode.name() == null && mode.name() != null) {
      all.mode = mode;
    }
    all.opinions.add(new Opinion(expert, weight, mode.scores()));
    if (entry.revised() != null) {
      all.revised.add(new Opinion(expert, weight, entry.revised()));
    }
    return all.index;
  }

  /** Returns the modes, in the order of their first rows. */
  List<PanelScores> modes() {
    return gathered.stream().map(all -> PanelScores.combine(all.mode, all.opinions)).toList();
  }

  /** Returns a mode's combined scores after actions, if any expert gave them. */
  @Nullable Scores revised(int index) {
    Gathered all = gathered.get(index);
    return all.revised.isEmpty()
        ? null
        : PanelScores.combine(all.mode, all.revised).mode().scores();
  }
}
