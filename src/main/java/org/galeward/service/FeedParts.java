package org.galeward.service;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.FarmColumn;
import org.galeward.input.feeds.FeedAccount;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.feeds.FeedReading;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.LogDoubts;
import org.galeward.scada.signals.SignalLayout;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.FarmTable;

/** What has been read of a batch or a file, each row under the catalogue of its farm. */
final class FeedParts implements AutoCloseable {
  private final Service service;
  private final List<FeedPart> parts = new ArrayList<>();
  private final List<SignalFiles> files = new ArrayList<>();
  private final Set<Problem> warnings = new LinkedHashSet<>();
  private final FeedAccount account = new FeedAccount();

  FeedParts(Service service) {
    this.service = service;
  }

  static FeedPart.Target target(Service service, String farm) {
    return service
        .database()
        .read(
            handle ->
                new FarmTable(handle)
                    .find(farm)
                    .map(known -> service.settingsOf(handle, known))
                    .map(
                        settings ->
                            new FeedPart.Target(
                                farm, settings.scoring().catalogue(), settings.hash()))
                    .orElse(
                        new FeedPart.Target(farm, service.settings().scoring().catalogue(), "")));
  }

  List<FeedPart> all() {
    return parts;
  }

  List<String> farms() {
    return parts.stream().map(part -> part.target().farm()).distinct().toList();
  }

  List<Problem> warnings() {
    return Stream.concat(warnings.stream(), account.warnings().stream()).toList();
  }

  List<String> notes() {
    return account.notes();
  }

  /** Adds the batch's signals, or else its log. */
  void read(FeedBatch batch, boolean signals) {
    SortedSet<String> values = FarmColumn.values(batch.source().unwatched());
    UnaryOperator<String> farmOf = farms(batch.source(), values);
    SortedSet<String> farms =
        values.stream().map(farmOf).collect(Collectors.toCollection(TreeSet::new));
    FarmColumn.requireFew(batch.source(), farms);
    doubtNewFarm();
    for (String farm : farms) {
      FeedReading reading =
          new FeedReading(batch, warnings::add, account)
              .only(value -> farmOf.apply(value).equals(farm));
      FeedPart part = read(target(service, farm), batch.source(), reading, signals);
      if (farms.size() == 1 || !part.turbines().isEmpty()) {
        parts.add(part);
      }
    }
  }

  private void doubtNewFarm() {
    String chosen = service.scope().chosen();
    if (chosen != null
        && service.database().read(handle -> new FarmTable(handle).find(chosen).isEmpty())) {
      FarmFilter visible = new FarmFilter(service.scope().allowed());
      List<String> known =
          service.database().read(handle -> new FarmTable(handle).all(visible)).stream()
              .map(FarmTable.Farm::name)
              .toList();
      FeedDoubts.ofFarm(chosen, known)
          .filter(doubt -> !warnings.contains(doubt))
          .ifPresent(warnings::add);
    }
  }

  /**
   * A farm column counts only for farms that exist, so that an old feed which has one keeps its
   * turbines' history.
   */
  private UnaryOperator<String> farms(Source source, SortedSet<String> values) {
    Scope scope = service.scope();
    Set<String> known =
        values.last().isEmpty()
            ? Set.of()
            : service.database().read(handle -> new FarmTable(handle).all(FarmFilter.ALL)).stream()
                .filter(farm -> !farm.madeUp())
                .map(FarmTable.Farm::name)
                .collect(toSet());
    List<String> unknown =
        values.stream()
            .filter(
                value ->
                    !value.isEmpty() && !known.contains(value) && !value.equals(scope.chosen()))
            .limit(5)
            .map(Text::quote)
            .toList();
    if (!unknown.isEmpty()) {
      warnings.add(
          new Problem(
              source.name(),
              "the column farm names "
                  + String.join(", ", unknown)
                  + ", which is no farm here, so those rows went to the farm "
                  + Text.quote(scope.target())
                  + ".",
              "To keep them apart, first create the farm, by naming it in a request."));
    }
    Map<String, String> farms = new HashMap<>();
    return value ->
        farms.computeIfAbsent(
            known.contains(value) ? value : "",
            name -> (name.isEmpty() ? scope : scope.on(name)).target());
  }

  private FeedPart read(
      FeedPart.Target target, Source source, FeedReading reading, boolean signals) {
    try {
      return signals ? signals(target, source, reading) : log(target, source, reading);
    } catch (InputException e) {
      // The likeliest cause goes first: that it is for another route, or another catalogue.
      Problem misfit =
          FeedKind.of(source, target.catalogue())
              .flatMap(kind -> kind.misfit(source.name(), signals))
              .orElseThrow(() -> e);
      throw new InputException(Stream.concat(Stream.of(misfit), e.problems().stream()).toList());
    }
  }

  private FeedPart log(FeedPart.Target target, Source source, FeedReading reading) {
    EventRules rules = target.catalogue().events();
    List<Event> all = EventFiles.read(List.of(source), rules.layouts(), reading);
    warnings.addAll(LogDoubts.ofEvents(rules, all));
    return new FeedPart.Log(
        target,
        all.stream().collect(groupingBy(Event::turbine, TreeMap::new, Collectors.toList())));
  }

  private FeedPart signals(FeedPart.Target target, Source source, FeedReading reading) {
    SignalLayout layout = target.catalogue().signals().layout();
    if (layout.names().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The catalogue watches no signal, so none would be kept.",
          FeedKind.of(source, target.catalogue())
              .filter(FeedKind::signals)
              .map(FeedKind::fix)
              .orElse(
                  Fix.say("Give the farm a catalogue that does, or start the service with such a ")
                      .and(Fix.name(Setting.CATALOGUE))));
    }
    SignalFiles read = SignalFiles.read(List.of(source), layout, reading);
    files.add(read);
    return new FeedPart.Signals(target, read.turbines(), read.columns(), read::rows);
  }

  @Override
  public void close() {
    files.forEach(SignalFiles::close);
  }
}
