package org.galeward.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.assess.WorkList;
import org.galeward.service.Turbines;

/**
 * The fleet's grades, arranged for their page.
 *
 * @param assemblies the columns of the heat map, riskiest first
 * @param rows the turbines, riskiest first
 * @param farm the modes that belong to no turbine
 */
public record GradesView(List<String> assemblies, List<Line> rows, List<ModeView> farm, AsOf asOf) {
  private static final int MAX_COLUMNS = 12;

  /** A turbine, with its modes, and one cell for each column. */
  public record Line(Turbines.Current turbine, List<ModeView> modes, List<Cell> cells) {
    /** Returns the modes of one part of the work list. Those from turbine data get jobs instead. */
    public List<ModeView> scored(WorkList.Slot slot) {
      return modes.stream()
          .filter(mode -> mode.mode().evidence() == null)
          .filter(
              mode ->
                  WorkList.Slot.of(mode.assessment().strategy(), mode.assessment().joinsVisit())
                      == slot)
          .toList();
    }

    double risk() {
      return modes.isEmpty() ? 0 : modes.get(0).assessment().risk();
    }
  }

  /** A turbine's modes in one column, riskiest first. */
  public record Cell(List<ModeView> modes) {
    public ModeView worst() {
      return modes.get(0);
    }

    public boolean doubtful() {
      return worst().stale() || modes.stream().anyMatch(ModeView::unknown);
    }

    public String classes() {
      return worst().tone(doubtful()) + (doubtful() ? " doubtful" : "");
    }

    /** Returns what the data adds to the grade, in a word or none. */
    public String note() {
      if (modes.stream().anyMatch(ModeView::inAlert)) {
        return "alert";
      }
      return worst().stale() ? "stale" : doubtful() ? "unknown" : "";
    }
  }

  static GradesView of(List<Turbines.Current> all, Map<String, String> tones, AsOf asOf) {
    List<ModeView> farm = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    Map<String, Double> worst = new TreeMap<>();
    for (Turbines.Current turbine : all) {
      List<ModeView> modes = ModeView.of(turbine, tones);
      if (turbine.name().equals(Turbines.FARM)) {
        farm.addAll(modes);
      } else {
        lines.add(new Line(turbine, modes, List.of()));
        modes.forEach(mode -> worst.merge(mode.assembly(), mode.assessment().risk(), Math::max));
      }
    }
    List<String> named =
        worst.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(worst.size() > MAX_COLUMNS ? MAX_COLUMNS - 1 : MAX_COLUMNS)
            .map(Map.Entry::getKey)
            .toList();
    List<String> columns = new ArrayList<>(named);
    if (named.size() < worst.size()) {
      columns.add((worst.size() - named.size()) + " others");
    }
    return new GradesView(
        columns,
        lines.stream()
            .sorted(Comparator.comparingDouble(Line::risk).reversed())
            .map(
                line ->
                    new Line(
                        line.turbine(), line.modes(), cells(line.modes(), named, columns.size())))
            .toList(),
        farm,
        asOf);
  }

  private static List<Cell> cells(List<ModeView> modes, List<String> named, int columns) {
    List<Cell> cells = Stream.generate(() -> new Cell(new ArrayList<>())).limit(columns).toList();
    for (ModeView mode : modes) {
      int column = named.indexOf(mode.assembly());
      cells.get(column < 0 ? columns - 1 : column).modes().add(mode);
    }
    return cells;
  }

  /** Returns the turbines that have posted scores, first those for which these call for a visit. */
  public List<Line> work() {
    return rows.stream()
        .filter(line -> line.modes().stream().anyMatch(mode -> mode.mode().evidence() == null))
        .sorted(Comparator.comparing(line -> line.scored(WorkList.Slot.VISIT).isEmpty()))
        .toList();
  }
}
