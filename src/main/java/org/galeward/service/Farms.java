package org.galeward.service;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.source.Source;
import org.galeward.scada.Catalogue;
import org.galeward.service.store.AuditTable;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The farms, each with its own turbines, catalogue and totals. */
public final class Farms {
  /**
   * A farm at a glance.
   *
   * @param catalogue the name of its catalogue
   * @param ownCatalogue false while it has the service's
   * @param dataAt the time of the latest data that the service holds of it
   */
  public record Listed(
      String name,
      int turbines,
      String catalogue,
      boolean ownCatalogue,
      boolean madeUp,
      @Nullable Instant dataAt,
      CheckpointTable.Backlog backlog) {}

  private final Service service;

  Farms(Service service) {
    this.service = service;
  }

  /**
   * Returns the farms by name. It waits for no scoring, so that it can show a replay's progress.
   */
  public List<Listed> list() {
    return service.readAsStored(
        handle ->
            new FarmTable(handle)
                .all(service.scope().filter()).stream().map(farm -> listed(handle, farm)).toList());
  }

  private Listed listed(Handle handle, FarmTable.Farm farm) {
    return new Listed(
        farm.name(),
        new TurbineTable(handle).count(farm.name()),
        service.settingsOf(handle, farm).scoring().catalogue().name(),
        new FarmTable(handle).choices(farm.name()).catalogue() != null,
        farm.madeUp(),
        farm.sums() == null ? null : farm.sums().latest(),
        new CheckpointTable(handle).backlog(farm.name()));
  }

  /** Returns whether the farm that the scope's data goes to has been created. */
  public boolean exists() {
    return service
        .database()
        .read(handle -> new FarmTable(handle).find(service.scope().target()).isPresent());
  }

  /** Returns the text of the scope's farm's catalogue. */
  public String catalogue() {
    String farm = service.scope().target();
    if (!exists()) {
      throw Refusal.unknownName("farm", farm);
    }
    return Optional.ofNullable(
            service.database().read(handle -> new FarmTable(handle).choices(farm)).catalogue())
        .or(() -> Optional.ofNullable(service.settings().catalogueText()))
        .orElseThrow(() -> Refusal.notFound("file of the catalogue of the farm", farm));
  }

  /** Gives the scope's farm a catalogue: the text of one, or just the name of a shipped one. */
  public Correction<AuditTable.Entry> changeCatalogue(Source source) {
    String given = source.text(Galeward.MAX_RULE_FILE_BYTES);
    if (given.isBlank() || given.indexOf('\0') >= 0) {
      throw new InputException(
          source.name(),
          "the catalogue is empty, or is not text.",
          "Send one in YAML, or one of these names: "
              + String.join(", ", CatalogueFile.SHIPPED)
              + ".");
    }
    String text = CatalogueFile.shippedText(given.strip()).orElse(given);
    Catalogue catalogue = CatalogueFile.parse(source.name(), text);
    String name = service.scope().target();
    return new Correction<>(
        (updates, by) -> {
          FarmUpdate farm = updates.creating(name);
          List<String> old = farm.settings().scoring().catalogue().signals().layout().names();
          boolean hasSignals =
              farm.farm().sums() != null && farm.farm().sums().firstSample() != null;
          List<String> added =
              catalogue.signals().layout().names().stream()
                  .filter(signal -> hasSignals && !old.contains(signal))
                  .limit(10)
                  .map(Text::quote)
                  .toList();
          farm.correct();
          farm.choose(
              new FarmTable.Choices(
                  text, new FarmTable(updates.handle()).choices(name).retirements()));
          return Corrections.record(
              farm,
              new AuditTable.Entry(
                  0,
                  service.now(),
                  by,
                  AuditTable.Action.CATALOGUE,
                  name,
                  null,
                  "Changed to the catalogue "
                      + Text.quote(catalogue.name())
                      + ", of "
                      + Text.count(catalogue.events().modes().size(), "mode")
                      + ", which replays "
                      + Text.count(farm.madeOtherwise(), "turbine")
                      + "."
                      + (added.isEmpty()
                          ? ""
                          : " Only watched signals are stored, so post old exports again to fill in "
                              + String.join(", ", added)
                              + "."),
                  0,
                  0));
        });
  }
}
