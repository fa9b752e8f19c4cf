package org.galeward.input.feeds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.scada.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * What a file of turbine data is, judged by its headings.
 *
 * @param signals false for a log
 * @param shipped the shipped catalogue that reads it; null if the user's own does
 */
public record FeedKind(boolean signals, @Nullable String shipped) {
  /** Returns nothing if no catalogue reads the file, or it is no table. */
  public static Optional<FeedKind> of(Source source, Catalogue own) {
    Map<@Nullable String, Catalogue> catalogues = new LinkedHashMap<>();
    catalogues.put(null, own);
    CatalogueFile.SHIPPED.forEach(
        name -> catalogues.put(name, CatalogueFile.shipped(name).orElseThrow()));
    try (Table table = Table.open(source, null, headings -> of(headings, catalogues).isPresent())) {
      return of(table.headings(), catalogues);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<FeedKind> of(
      List<String> headings, Map<@Nullable String, Catalogue> catalogues) {
    for (Map.Entry<@Nullable String, Catalogue> catalogue : catalogues.entrySet()) {
      if (SignalFiles.reads(catalogue.getValue().signals().layout(), headings)) {
        return Optional.of(new FeedKind(true, catalogue.getKey()));
      }
      if (EventFiles.reads(catalogue.getValue().events().layouts(), headings)) {
        return Optional.of(new FeedKind(false, catalogue.getKey()));
      }
    }
    return Optional.empty();
  }

  /** Returns why the file could not be read as signals, or as a log, if this is the reason. */
  public Optional<Problem> misfit(String place, boolean takenAsSignals) {
    String what = signals ? "a table of signals" : "a log";
    if (shipped != null) {
      return Optional.of(
          new Problem(
              place,
              "this is "
                  + what
                  + " that the shipped catalogue "
                  + shipped
                  + " reads, and the one in use does not.",
              fix()));
    }
    return signals == takenAsSignals
        ? Optional.empty()
        : Optional.of(
            new Problem(
                place,
                "this is " + what + ".",
                "Send it as " + (signals ? "signals." : "events.")));
  }

  public Fix fix() {
    return shipped == null
        ? Fix.NONE
        : Fix.say("Give the farm that catalogue, or start the service with ")
            .and(Fix.name(Setting.CATALOGUE, shipped));
  }
}
