package org.galeward.input.feeds;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;

/** Drafts a catalogue from logs and signals of an unknown layout, for an engineer to finish. */
public final class CatalogueDraft {
  private final DraftText yaml = new DraftText();
  private final List<Event> events;

  private CatalogueDraft(List<Event> events) {
    this.events = events;
  }

  /** Returns the catalogue as commented YAML. Rows that cannot be read are counted in a warning. */
  public static String of(List<Source> sources, TimeOptions times, Consumer<Problem> warnings) {
    return FeedReading.alone(warnings, account -> of(sources, times, warnings, account));
  }

  /** The same, with an account of what was read. Of signals, only the names and first rows are. */
  public static String of(
      List<Source> sources, TimeOptions times, Consumer<Problem> warnings, FeedAccount account) {
    FeedReading reading = new FeedReading(times, true, warnings, account);
    EventFiles files = new EventFiles(reading);
    SignalDraft signals = new SignalDraft();
    Set<String> unused = new TreeSet<>();
    Map<List<String>, EventLayout> layouts = new LinkedHashMap<>();
    reading.each(
        sources,
        headings -> false,
        CatalogueDraft::isTurbineData,
        "log or table of signals",
        feed -> {
          LayoutGuess guess = new LayoutGuess(feed);
          List<String> numeric = guess.numeric();
          List<String> firstTimes = guess.firstTimes();
          EventLayout layout = guess.layout();
          if (SignalDraft.fits(feed, numeric, firstTimes, layout)) {
            signals.add(feed, numeric, layout);
            account.read(feed.table().place(), "the first rows of signals", firstTimes.size());
          } else {
            unused.addAll(
                files.add(feed, layouts.computeIfAbsent(feed.table().headings(), key -> layout)));
          }
        });
    reading.finish();
    CatalogueDraft draft = new CatalogueDraft(files.sorted().stream().distinct().toList());
    draft.write(layouts.values(), unused, signals);
    return draft.yaml.toString();
  }

  /** An archive may also hold lists of turbines or codes, and totals for each day. */
  private static boolean isTurbineData(FeedTable feed) {
    LayoutGuess guess = new LayoutGuess(feed);
    if (!guess.hasTime()) {
      return false;
    }
    List<String> numeric = guess.numeric();
    List<String> firstTimes = guess.firstTimes();
    EventLayout layout = guess.layout();
    return SignalDraft.fits(feed, numeric, firstTimes, layout)
        || Stream.of(layout.code(), layout.category(), layout.message()).anyMatch(Objects::nonNull);
  }

  private void write(Collection<EventLayout> layouts, Set<String> unused, SignalDraft signals) {
    String origin =
        Stream.of(
                layouts.isEmpty() ? "" : Text.count(events.size(), "event"),
                signals.isEmpty() ? "" : "the names of the signals")
            .filter(part -> !part.isEmpty())
            .collect(joining(" and "));
    yaml.line("# A draft from " + origin + ". All of it is guessed, so check each part.");
    yaml.line("# docs/reference/catalogue-file.md describes the format.\nname: draft");
    List<Event> faults = List.of();
    if (!layouts.isEmpty()) {
      logs(layouts);
      yaml.comment("Columns that are not used", List.copyOf(unused));
      faults = new KindDraft(yaml, events).write();
    }
    new ModeDraft(yaml, events).write(faults, signals.isEmpty() ? Map.of() : signals.write(yaml));
  }

  private void logs(Collection<EventLayout> layouts) {
    yaml.line("\n# The heading of each column. In a logbook, each row is one failure.\nlogs:");
    for (EventLayout layout : layouts) {
      yaml.line("  - start: " + YamlLiterals.yaml(layout.start()));
      yaml.field("turbine", layout.turbine());
      yaml.field("end", layout.end());
      yaml.field("duration", layout.duration());
      yaml.field("code", layout.code());
      yaml.field("category", layout.category());
      yaml.field("status", layout.status());
      yaml.field("message", layout.message());
      if (layout.state() != null) {
        yaml.line("    # Each alarm has an on row and an off row, which together are one event.");
        yaml.field("state", layout.state());
      }
      if (layout.logbook()) {
        yaml.line("    logbook: true");
      }
    }
  }
}
