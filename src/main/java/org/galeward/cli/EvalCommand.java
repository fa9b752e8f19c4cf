package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.galeward.Galeward;
import org.galeward.assess.EvaluatedTable;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.method.analysis.FclLint;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.Input;
import org.galeward.method.inference.Evaluator;
import org.galeward.output.format.Format;
import org.galeward.output.report.EvaluationReport;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description =
        "Run any FCL or .fis file on each row of a table, and add a column for each output. The default format is csv.",
    footer = "  galeward rules eval fcl/offshore-classic.fcl examples/offshore-farm.csv")
final class EvalCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The FCL or .fis file.")
  Path file;

  @Parameters(
      index = "1",
      paramLabel = "INPUTS",
      description = "A table with a column for each input, or - for standard input.")
  Path inputs;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet, by name or number.")
  @Nullable String sheet;

  @Mixin EncodingOption encoding;
  @Mixin EngineOption engine;
  @Mixin OutputOptions output;

  @Override
  int run(Terminal terminal) throws IOException {
    Source fcl = terminal.source(file);
    Evaluator evaluator =
        engine.kind.load(Fcl.parse(fcl.name(), fcl.text(Galeward.MAX_RULE_FILE_BYTES)));
    List<Problem> warnings = new ArrayList<>(FclLint.inRunning(evaluator.block()));
    try (ProgressMeter meter = new ProgressMeter(terminal);
        Table table =
            Table.open(
                meter.watch(encoding.source(inputs, terminal)),
                sheet,
                Table.naming(LazyLists.map(evaluator.block().inputs(), Input::name)));
        EvaluatedTable result = EvaluatedTable.of(evaluator, table, warnings::add)) {
      meter.stop();
      table.book().warnings().forEach(terminal::warn);
      warnings.forEach(terminal::warn);
      output.write(new EvaluationReport(result), Format.CSV, terminal);
    }
    return DONE;
  }
}
