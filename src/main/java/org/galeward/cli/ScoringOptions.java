package org.galeward.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.config.SignalModelFile;
import org.galeward.input.source.Source;
import org.galeward.scada.Catalogue;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Period;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how turbine data is scored. */
final class ScoringOptions {
  @Option(
      names = "--catalogue",
      paramLabel = "NAME|FILE",
      description = "default, greenbyte, edp, wtphm, or a catalogue file of your own.")
  String catalogue = "default";

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "The start of the observed period. The default is the first event or sample.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "Its end, which is left out.")
  @Nullable String to;

  @Option(
      names = "--train-to",
      paramLabel = "TIME",
      description =
          "Learn normal temperatures from the signals before this. The default is each turbine's first 90 days, with refits through its first year.")
  @Nullable String trainTo;

  @Option(
      names = "--signal-model",
      paramLabel = "FILE",
      description = "Use the normal temperatures that --save-model wrote.")
  @Nullable Path models;

  @Mixin ZoneOptions times;

  ScoringSettings scoring() {
    Catalogue chosen = catalogue();
    Instant start = times.instant("--from", from);
    Instant end = times.instant("--to", to);
    if (start != null && end != null && !start.isBefore(end)) {
      throw new InputException(
          "--to",
          "the period ends at " + end + ", but starts at " + start + ".",
          "Make --to later than --from.");
    }
    return new ScoringSettings(
        chosen,
        new Period(start, end),
        times.instant("--train-to", trainTo),
        models == null
            ? Map.of()
            : SignalModelFile.parse(
                models.toString(),
                Source.of(models).text(SignalModelFile.MAX_CHARACTERS),
                chosen.signals()));
  }

  String catalogueText() {
    return CatalogueFile.shippedText(catalogue)
        .orElseGet(() -> Source.of(Path.of(catalogue)).text(Galeward.MAX_RULE_FILE_BYTES));
  }

  private Catalogue catalogue() {
    return CatalogueFile.shipped(catalogue)
        .orElseGet(
            () -> {
              if (!Files.exists(Path.of(catalogue))) {
                throw new InputException(
                    "--catalogue",
                    Text.quote(catalogue) + " is neither a file nor a shipped catalogue.",
                    "Choose one of "
                        + CatalogueFile.SHIPPED
                        + ", or draft your own with galeward scada catalogue.");
              }
              return CatalogueFile.parse(catalogue, catalogueText());
            });
  }
}
