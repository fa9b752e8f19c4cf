package org.galeward.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.assess.WorkList;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.RaisedJob;
import org.galeward.service.Turbines;
import org.galeward.service.store.RecordedAssessment;
import org.jspecify.annotations.Nullable;

/**
 * The fleet, arranged for its page.
 *
 * @param assemblies the columns of the heat map, riskiest first
 * @param rows the turbines, riskiest first
 * @param farm the modes that belong to no turbine
 * @param changes the latest changes of grade
 * @param madeUp the names of the example's turbines
 */
public record FleetView(
    List<String> assemblies,
    List<Line> rows,
    List<ModeView> farm,
    List<ChangeView> changes,
    List<String> madeUp) {
  private static final int MAX_COLUMNS = 12;

  /** A turbine, with its modes, the jobs that make a visit to it, and one cell for each column. */
  public record Line(
      Turbines.Current turbine, List<ModeView> modes, List<RaisedJob> due, List<Cell> cells) {
    public List<ModeView> jobs(WorkList.Slot slot) {
      return modes.stream().filter(mode -> slot(mode.assessment()) == slot).toList();
    }

    /** Returns null for a mode from turbine data that its job stands for, or that needs no work. */
    private WorkList.@Nullable Slot slot(RecordedAssessment assessment) {
      WorkList.Slot slot = WorkList.Slot.of(assessment.strategy(), assessment.joinsVisit());
      FailureMode mode = assessment.mode();
      boolean idle =
          slot == WorkList.Slot.VISIT
              || mode.noEvidence()
              || due.stream().anyMatch(job -> mode.equals(job.mode()));
      return mode.evidence() != null && idle ? null : slot;
    }

    public int reasonsToVisit() {
      return due.size() + jobs(WorkList.Slot.VISIT).size();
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

  static FleetView of(
      List<Turbines.Current> all,
      Map<String, String> tones,
      List<RaisedJob> jobs,
      List<ChangeView> changes,
      List<String> madeUp) {
    Map<String, List<RaisedJob>> due =
        jobs.stream()
            .filter(RaisedJob::makesVisit)
            .collect(
                Collectors.groupingBy(
                    job -> Objects.requireNonNullElse(job.turbine(), Turbines.FARM)));
    List<ModeView> farm = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    Map<String, Double> worst = new TreeMap<>();
    for (Turbines.Current turbine : all) {
      List<ModeView> modes = ModeView.of(turbine, tones);
      if (turbine.name().equals(Turbines.FARM)) {
        farm.addAll(modes);
      } else {
        lines.add(new Line(turbine, modes, due.getOrDefault(turbine.name(), List.of()), List.of()));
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
    return new FleetView(
        columns,
        lines.stream()
            .sorted(Comparator.comparingDouble(Line::risk).reversed())
            .map(
                line ->
                    new Line(
                        line.turbine(),
                        line.modes(),
                        line.due(),
                        cells(line.modes(), named, columns.size())))
            .toList(),
        farm,
        changes,
        madeUp);
  }

  private static List<Cell> cells(List<ModeView> modes, List<String> named, int columns) {
    List<Cell> cells = Stream.generate(() -> new Cell(new ArrayList<>())).limit(columns).toList();
    for (ModeView mode : modes) {
      int column = named.indexOf(mode.assembly());
      cells.get(column < 0 ? columns - 1 : column).modes().add(mode);
    }
    return cells;
  }

  private Stream<ModeView> modes() {
    return rows.stream().flatMap(line -> line.modes().stream());
  }

  public long atHighRisk() {
    return rows.stream()
        .filter(line -> line.modes().stream().anyMatch(mode -> mode.gradeTone().equals("high")))
        .count();
  }

  public long alerts() {
    return modes().filter(ModeView::inAlert).count();
  }

  public long joining() {
    return modes().filter(mode -> mode.assessment().joinsVisit()).count();
  }

  /** Returns the turbines for which a crew goes out. */
  public List<Line> visits() {
    return rows.stream().filter(line -> line.reasonsToVisit() > 0).toList();
  }

  /** Returns all turbines, first those that get a visit, which even a low risk can call for. */
  public List<Line> work() {
    return rows.stream().sorted(Comparator.comparing(line -> line.reasonsToVisit() == 0)).toList();
  }

  public List<Line> stale() {
    return rows.stream().filter(line -> line.turbine().stale()).toList();
  }

  /** Returns the modes whose signal is silent although their turbine's feed runs. */
  public List<ModeView> unknown() {
    return modes().filter(mode -> mode.unknown() && !mode.stale()).toList();
  }

  /** Returns the number of jobs under each strategy, that of the riskiest job first. */
  public Map<String, Long> strategies() {
    return modes()
        .map(ModeView::assessment)
        .sorted(Comparator.comparingDouble(RecordedAssessment::risk).reversed())
        .collect(
            Collectors.groupingBy(
                RecordedAssessment::strategy, LinkedHashMap::new, Collectors.counting()));
  }
}
