package org.galeward.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.PanelScores;
import org.galeward.input.worksheet.AssumedScores;
import org.galeward.input.worksheet.Experts;
import org.galeward.input.worksheet.Scales;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.input.worksheet.header.ColumnRole;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a worksheet is read. */
final class SheetOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "The workbook's sheet, by name or number, or all. The default is the first with scores.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "A column by its heading, letter or number, as in severity=Impact. Roles: severity, occurrence, detection, id, turbine, assembly, failure_mode, expert, rpn.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--scale",
      paramLabel = "BEST-WORST",
      description =
          "The sheet's scale, such as 1-5, 5-1 or low-high, to be mapped to 1-10. Repeat it for one score, as in detection=high-low.")
  List<String> scales = new ArrayList<>();

  @Option(
      names = "--assume",
      paramLabel = "SCORE=N",
      description = "A score from 1 to 10 where the sheet has none, as in detection=5.5.")
  List<String> assumed = new ArrayList<>();

  @Option(
      names = "--fill-down",
      description = "Read a blank severity or label as the one above it.")
  boolean fillDown;

  @Option(names = "--skip-invalid", description = "Use the sound rows, and list the others.")
  boolean skipInvalid;

  @Option(
      names = "--experts",
      paramLabel = "FILE",
      description = "Weights for the sheet's experts, who otherwise count equally.")
  @Nullable Path experts;

  @Option(
      names = "--expert-points",
      paramLabel = "FILE",
      description = "Your own points for position and experience, as in rules/expert-points.csv.")
  @Nullable Path points;

  @Mixin EncodingOption encoding;

  WorksheetOptions reading(Terminal terminal) {
    Map<ColumnRole, String> chosen = new EnumMap<>(ColumnRole.class);
    columns.forEach(
        (role, name) -> chosen.put(Subcommand.parse("--column", role, ColumnRole::named), name));
    return new WorksheetOptions(
        sheet,
        chosen,
        scales.isEmpty()
            ? Scales.NONE
            : Subcommand.parse(
                "--scale", String.join(",", scales), text -> Scales.parse(List.of(text))),
        assumed.isEmpty()
            ? AssumedScores.NONE
            : Subcommand.parse(
                "--assume", String.join(",", assumed), text -> AssumedScores.parse(List.of(text))),
        fillDown,
        skipInvalid,
        experts == null
            ? Experts.EQUAL
            : Experts.read(
                terminal.source(experts), points == null ? null : terminal.source(points)),
        note -> terminal.note(note.worded(OptionWords.INSTANCE)),
        terminal::warn);
  }

  /** Returns every failure mode in the file. */
  List<PanelScores> read(Path file, Terminal terminal) {
    return Worksheet.read(encoding.source(file, terminal), reading(terminal));
  }
}
