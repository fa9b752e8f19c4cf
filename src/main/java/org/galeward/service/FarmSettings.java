package org.galeward.service;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.Catalogue;
import org.galeward.scada.FleetContext;
import org.galeward.scada.FleetSums;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.EventMethod;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.InService;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.NormalModel;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.Retirements;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * How one farm is scored. Its hashes tell how much work a change of settings makes.
 *
 * @param hash of all that decides its scores
 * @param logHash of all that decides the state of a turbine's log; likewise for its signals
 */
record FarmSettings(ScoringSettings scoring, String hash, String logHash, String signalHash) {
  static FarmSettings of(ScoringSettings service, FarmTable.Farm farm, FarmTable.Choices choices) {
    String text = choices.catalogue();
    Catalogue given =
        text == null
            ? service.catalogue()
            : CatalogueFile.parse("the catalogue of " + farm.name(), text);
    EventRules events = retiring(given.events(), choices.retirements());
    Catalogue catalogue = new Catalogue(given.name(), events, given.signals());
    // Saved models go by a turbine's name alone, and fit only the signals that they were made for.
    boolean modelsFit =
        farm.name().equals(TurbineId.DEFAULT_FARM)
            && service.models().values().stream()
                .allMatch(model -> model.basis().equals(NormalModel.Basis.of(given.signals())));
    ScoringSettings scoring =
        farm.madeUp()
            ? ScoringSettings.of(catalogue)
            : new ScoringSettings(
                catalogue,
                service.period(),
                service.trainTo(),
                modelsFit ? service.models() : Map.of());
    EventMethod method = events.method();
    return new FarmSettings(
        scoring,
        ScoringFingerprint.of(scoring),
        ScoringFingerprint.of(
            events.kinds(),
            events.modes().stream()
                .map(mode -> Arrays.asList(mode.id(), mode.stops(), mode.warnings()))
                .toList(),
            List.of(
                method.mergeMinutes(),
                method.warningMinMinutes(),
                method.warningMaxDays(),
                method.recentDays(),
                method.uncoveredMinutes()),
            scoring.period()),
        ScoringFingerprint.of(
            given.signals(), scoring.trainTo(), scoring.models(), scoring.period().to()));
  }

  private static EventRules retiring(EventRules rules, Retirements retirements) {
    Map<String, InService> fleet = new LinkedHashMap<>();
    rules.fleet().forEach(listed -> fleet.put(listed.turbine(), listed));
    retirements
        .byTurbine()
        .forEach(
            (name, at) -> {
              Period listed = fleet.getOrDefault(name, new InService(name, Period.ALL)).period();
              fleet.put(
                  name,
                  new InService(
                      name, new Period(listed.from(), FleetSums.earlier(listed.to(), at))));
            });
    return new EventRules(
        rules.layouts(), rules.modes(), List.copyOf(fleet.values()), rules.kinds(), rules.method());
  }

  EventRules rules() {
    return scoring.catalogue().events();
  }

  List<String> modeIds() {
    return rules().modes().stream().map(ModeEntry::id).toList();
  }

  Set<String> listed() {
    return rules().fleet().stream().map(InService::turbine).collect(toSet());
  }

  FleetContext context(Handle handle, String farm, @Nullable FleetSums sums) {
    return requireNonNullElse(sums, FleetSums.NONE)
        .context(
            scoring,
            name ->
                new CheckpointTable(handle)
                    .find(new TurbineId(farm, name))
                    .map(checkpoint -> checkpoint.known().sums()));
  }
}
