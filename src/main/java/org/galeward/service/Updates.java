package org.galeward.service;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.service.store.FarmTable;
import org.jdbi.v3.core.Handle;

/** The farms that one write changes. */
final class Updates {
  static final int MAX_FARMS = 1_000;

  private final Service service;
  private final Handle handle;
  private final Map<String, FarmUpdate> farms = new TreeMap<>();

  Updates(Service service, Handle handle) {
    this.service = service;
    this.handle = handle;
  }

  Handle handle() {
    return handle;
  }

  /** Returns the changes to a farm that exists. */
  FarmUpdate of(String farm) {
    return farms.computeIfAbsent(
        farm,
        name ->
            new FarmUpdate(
                service,
                handle,
                new FarmTable(handle)
                    .find(name)
                    .orElseThrow(() -> Refusal.unknownName("farm", name))));
  }

  /** Returns the changes to a farm that is to take users' data, which is created if need be. */
  FarmUpdate creating(String farm) {
    if (!farms.containsKey(farm)) {
      requireReal(handle, farm);
    }
    return of(farm);
  }

  static void requireReal(Handle handle, String farm) {
    FarmTable table = new FarmTable(handle);
    if (table.find(farm).orElseGet(() -> add(table, farm)).madeUp()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The farm " + Text.quote(farm) + " holds the made-up example.",
          Fix.say("Name another, or remove the example first."));
    }
  }

  private static FarmTable.Farm add(FarmTable table, String farm) {
    List<String> names = table.names();
    if (names.size() >= MAX_FARMS) {
      throw new InputException(
          "farm",
          "the store has " + MAX_FARMS + " farms, which is the limit.",
          "Name one of them.");
    }
    if (names.stream().anyMatch(farm::equalsIgnoreCase)) {
      throw new InputException(
          "farm",
          "another farm's name differs from " + Text.quote(farm) + " only in letter case.",
          "Spell it as that one is, or choose another name.");
    }
    return table.add(Scope.requireName(farm), false);
  }

  /** Returns the farms in which work is left that the write's caller should wait for. */
  List<String> commit() {
    farms.values().forEach(FarmUpdate::commit);
    return farms.values().stream()
        .filter(FarmUpdate::isUnfinished)
        .map(update -> update.farm().name())
        .toList();
  }
}
