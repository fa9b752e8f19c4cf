package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.galeward.fmea.FailureMode;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.Retirements;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineRows;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;

/**
 * A farm to look at in an empty installation: the published modes, and turbines with made-up data.
 */
public final class ExampleFarm {
  public static final String NAME = "example";
  static final String CAUSE = "example";
  private static final String SHEET = "/org/galeward/examples/offshore-farm.csv";

  private final Service service;

  ExampleFarm(Service service) {
    this.service = service;
  }

  /** Loads the example if no farm has a turbine, and returns whether the store now holds it. */
  public boolean load() {
    service.scope().requireEveryFarm("The example");
    List<FailureMode> published = published();
    return service.update(
        Caller.<Boolean>named(Service.OPERATOR),
        updates -> {
          FarmTable farms = new FarmTable(updates.handle());
          if (new TurbineTable(updates.handle()).isEmpty() && farms.find(NAME).isEmpty()) {
            farms.add(NAME, true);
            farms.choose(
                NAME,
                new FarmTable.Choices(
                    CatalogueFile.shippedText("default").orElseThrow(),
                    new Retirements(new TreeMap<>())));
            Turbines.post(updates.of(NAME), CAUSE, published);
            feed(updates.of(NAME), new MadeUpFleet(service.now()));
            return true;
          }
          return !turbines(updates.handle()).isEmpty();
        });
  }

  private void feed(FarmUpdate farm, MadeUpFleet made) {
    for (String name : MadeUpFleet.NAMES) {
      List<ScadaTable.Datum> rows = new ArrayList<>();
      made.signals(
          name, (time, shift, values) -> rows.add(farm.data().rows().of(time, shift, values)));
      new TurbineChange(service, farm, name).addEvents(made.events(name)).addSignals(rows).save();
    }
  }

  /** Returns the made-up turbines that the scope shows. */
  public List<String> turbines() {
    return service.database().read(ExampleFarm::turbines).stream()
        .filter(id -> !id.name().isEmpty() && service.scope().filter().shows(id.farm()))
        .map(TurbineId::name)
        .toList();
  }

  /**
   * A store of format 4 may hold an example in its default farm, made up unless a user has since
   * added to it.
   */
  private static List<TurbineId> turbines(Handle handle) {
    TurbineTable table = new TurbineTable(handle);
    if (new FarmTable(handle).find(NAME).filter(FarmTable.Farm::madeUp).isPresent()) {
      return table.names(NAME).stream().map(name -> new TurbineId(NAME, name)).toList();
    }
    return MadeUpFleet.NAMES.stream()
        .map(name -> new TurbineId(TurbineId.DEFAULT_FARM, name))
        .filter(id -> isMadeUp(table.causes(id)))
        .toList();
  }

  private static boolean isMadeUp(List<String> causes) {
    return causes.contains(CAUSE)
        && causes.stream()
            .noneMatch(
                cause ->
                    cause.equals("scada")
                        || cause.equals("stream")
                        || cause.startsWith("assessment"));
  }

  /** Removes the example, and nothing of a user's. */
  public void remove() {
    service.scope().requireEveryFarm("The example");
    Set<FailureMode> published = Set.copyOf(published());
    service
        .database()
        .write(
            handle -> {
              List<TurbineId> madeUp = new ArrayList<>(turbines(handle));
              TurbineId ownModes = new TurbineId(TurbineId.DEFAULT_FARM, Turbines.FARM);
              if (madeUp.stream().anyMatch(id -> id.farm().equals(ownModes.farm()))) {
                new TurbineTable(handle)
                    .find(ownModes)
                    .filter(farm -> published.equals(Set.copyOf(farm.posted().modes())))
                    .ifPresent(farm -> madeUp.add(ownModes));
              }
              madeUp.forEach(new TurbineRows(handle)::forgetAll);
              new FarmTable(handle)
                  .find(NAME)
                  .filter(FarmTable.Farm::madeUp)
                  .ifPresent(farm -> new FarmTable(handle).remove(NAME));
              return madeUp;
            });
  }

  private List<FailureMode> published() {
    return service
        .assessments()
        .grade(worksheet(), WorksheetOptions.plain(warning -> {}), null, GradedUpload::modes)
        .stream()
        .sorted(Comparator.comparing(FailureMode::id))
        .toList();
  }

  /** Returns the published modes as CSV. */
  public static byte[] worksheet() {
    try (InputStream in = requireNonNull(ExampleFarm.class.getResourceAsStream(SHEET), SHEET)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
