package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.galeward.scada.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * What a file of turbine data is, judged by its headings.
 *
 * @param signals whether it holds signals
 * @param log whether it holds a log; an archive or a workbook may hold both
 * @param shipped the shipped catalogue that reads it; null if the user's own does
 */
public record FeedKind(boolean signals, boolean log, @Nullable String shipped) {
  /** Returns nothing if no catalogue reads the file, or it is no table. */
  public static Optional<FeedKind> of(Source source, Catalogue own) {
    Map<@Nullable String, Catalogue> catalogues = new LinkedHashMap<>();
    catalogues.put(null, own);
    CatalogueFile.SHIPPED.forEach(
        name -> catalogues.put(name, CatalogueFile.shipped(name).orElseThrow()));
    Map<@Nullable String, FeedKind> kinds = new HashMap<>();
    FeedFiles files =
        new FeedFiles(
            headings ->
                catalogues.values().stream().anyMatch(catalogue -> heads(catalogue, headings)),
            feed -> true,
            "table",
            new FeedAccount(),
            guess -> {});
    try {
      files.read(
          source,
          feed ->
              catalogues.forEach(
                  (name, catalogue) ->
                      kinds.merge(name, of(feed, name, catalogue), FeedKind::with)));
    } catch (InputException e) {
      return Optional.empty();
    }
    return catalogues.keySet().stream()
        .map(kinds::get)
        .filter(kind -> kind.signals() || kind.log())
        .findFirst();
  }

  /** Returns the headings of a file's first table, or refuses a file that holds none. */
  public static List<String> firstHeadings(Source source) {
    List<List<String>> found = new ArrayList<>();
    new FeedFiles(
            headings -> false, feed -> found.isEmpty(), "table", new FeedAccount(), guess -> {})
        .read(source, feed -> found.add(feed.table().headings()));
    return found.get(0);
  }

  private static boolean heads(Catalogue catalogue, List<String> headings) {
    return SignalColumns.isHeader(catalogue.signals().layout(), headings)
        || LogColumns.isHeader(catalogue.events().layouts(), headings);
  }

  private static FeedKind of(FeedTable feed, @Nullable String name, Catalogue catalogue) {
    boolean signals = SignalColumns.reads(catalogue.signals().layout(), feed);
    return new FeedKind(
        signals,
        !signals && LogColumns.reads(catalogue.events().layouts(), feed.table().headings()),
        name);
  }

  private FeedKind with(FeedKind other) {
    return new FeedKind(signals || other.signals, log || other.log, shipped);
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
    return (takenAsSignals ? signals : log)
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
