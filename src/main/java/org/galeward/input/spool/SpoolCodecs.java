package org.galeward.input.spool;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Recommendation;
import org.galeward.fmea.Scores;
import org.galeward.input.table.book.Row;
import org.galeward.plumbing.LazyLists;
import org.galeward.plumbing.Spool;
import org.galeward.plumbing.SpooledList;
import org.jspecify.annotations.Nullable;

/** How rows, modes and advice lie in a {@link Spool}. Nothing here outlives the process. */
public final class SpoolCodecs {
  /** A user's row, with the index of its failure mode, or else -1 and any problem. */
  public record SheetRow(Row row, int mode, @Nullable String problem) {}

  private SpoolCodecs() {}

  public static SpooledList<SheetRow> rows() {
    return new SpooledList<>(
        (kept, spool) -> {
          spool.put(kept.mode()).put(kept.row().line());
          putCells(kept.row().cells(), spool);
          spool.put(kept.problem());
        },
        record -> {
          int mode = record.getInt();
          return new SheetRow(
              new Row(record.getLong(), cells(record)), mode, Spool.optionalText(record));
        });
  }

  public static SpooledList<GradedMode> modes(List<Grade> grades) {
    return new SpooledList<>(
        (graded, spool) -> {
          FailureMode mode = graded.mode();
          Scores scores = mode.scores();
          spool
              .put(mode.id())
              .put(mode.turbine())
              .put(mode.assembly())
              .put(mode.name())
              .put(scores.severity())
              .put(scores.occurrence())
              .put(scores.detection());
          putEvidence(mode.evidence(), spool);
          spool.put(graded.risk()).put(graded.grade().level());
        },
        record ->
            new GradedMode(
                new FailureMode(
                    Spool.text(record),
                    Spool.optionalText(record),
                    Spool.optionalText(record),
                    Spool.optionalText(record),
                    new Scores(record.getDouble(), record.getDouble(), record.getDouble()),
                    evidence(record)),
                record.getDouble(),
                grades.get(record.getInt() - 1)));
  }

  public static SpooledList<Advice> advice() {
    return new SpooledList<>(
        (advice, spool) -> {
          spool
              .put(advice.strategy().text())
              .put(advice.strategy().rule())
              .put(advice.actions().size());
          advice.actions().forEach(action -> spool.put(action.text()).put(action.rule()));
          spool.put(advice.joinsVisit() ? 1 : 0);
        },
        record -> {
          Recommendation strategy = new Recommendation(Spool.text(record), Spool.text(record));
          Recommendation[] actions = new Recommendation[record.getInt()];
          Arrays.setAll(actions, i -> new Recommendation(Spool.text(record), Spool.text(record)));
          return new Advice(strategy, List.of(actions), record.getInt() == 1);
        });
  }

  public static SpooledList<EvaluatedRow> evaluations() {
    return new SpooledList<>(
        (line, spool) -> {
          putCells(line.cells(), spool);
          for (List<Double> numbers : List.of(line.inputs(), line.outputs())) {
            spool.put(numbers.size());
            numbers.forEach(spool::put);
          }
        },
        record -> new EvaluatedRow(cells(record), numbers(record), numbers(record)));
  }

  private static void putEvidence(@Nullable Evidence evidence, Spool spool) {
    Map<String, Object> fields = evidence == null ? Map.of() : EvidenceFields.of(evidence);
    putCells(
        evidence == null
            ? List.of()
            : LazyLists.map(EvidenceFields.NAMES, name -> fields.getOrDefault(name, "").toString()),
        spool);
  }

  private static @Nullable Evidence evidence(ByteBuffer record) {
    List<String> cells = cells(record);
    return cells.isEmpty()
        ? null
        : EvidenceFields.parse(name -> cells.get(EvidenceFields.NAMES.indexOf(name)));
  }

  private static void putCells(List<String> cells, Spool spool) {
    spool.put(cells.size());
    cells.forEach(spool::put);
  }

  private static List<String> cells(ByteBuffer record) {
    String[] cells = new String[record.getInt()];
    Arrays.setAll(cells, i -> Spool.text(record));
    return Arrays.asList(cells);
  }

  private static List<Double> numbers(ByteBuffer record) {
    Double[] numbers = new Double[record.getInt()];
    Arrays.setAll(numbers, i -> record.getDouble());
    return Arrays.asList(numbers);
  }
}
