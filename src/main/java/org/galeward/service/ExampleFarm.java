package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.service.store.AlertTable;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.TurbineTable;
import org.jdbi.v3.core.Handle;

/**
 * A fleet to look at in an empty installation: the published modes for the whole farm, and turbines
 * with made-up data. Those are scored apart, so they enter no real fleet's totals.
 */
public final class ExampleFarm {
  static final String CAUSE = "example";
  private static final String SHEET = "/org/galeward/examples/offshore-farm.csv";

  private final Service service;

  ExampleFarm(Service service) {
    this.service = service;
  }

  /** Loads the example if the fleet is empty, and returns whether the fleet now holds it. */
  public boolean load() {
    List<FailureMode> published = published();
    return service
        .database()
        .write(
            handle -> {
              TurbineTable table = new TurbineTable(handle);
              if (table.isEmpty()) {
                service.turbines().post(handle, CAUSE, published);
                service.feed().loadExample(handle, new MadeUpFleet(service.now()));
              }
              return !turbines(table).isEmpty();
            });
  }

  /** Drops the made-up data of any of these turbines, for which real data has come. */
  void makeWayFor(Handle handle, Collection<String> names) {
    new ScadaTable(handle)
        .latest(true).keySet().stream()
            .filter(names::contains)
            .forEach(name -> erase(handle, name));
  }

  private void erase(Handle handle, String name) {
    TurbineTable table = new TurbineTable(handle);
    new JobTable(handle).removeFromData(name);
    new ScadaTable(handle).remove(name);
    new StoppageTable(handle).remove(name);
    new AlertTable(handle).remove(name);
    if (isMadeUp(table.causes(name))) {
      table.remove(name);
    } else {
      service.turbines().dropDerived(handle, CAUSE, name);
    }
  }

  /** Returns the made-up turbines. One that has since got a user's scores or data is not. */
  public List<String> turbines() {
    return service.database().read(handle -> turbines(new TurbineTable(handle)));
  }

  private static List<String> turbines(TurbineTable table) {
    return MadeUpFleet.NAMES.stream().filter(name -> isMadeUp(table.causes(name))).toList();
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

  /** Removes the made-up turbines, and the farm-wide modes unless others have replaced them. */
  public void remove() {
    Set<FailureMode> published = Set.copyOf(published());
    service
        .database()
        .write(
            handle -> {
              TurbineTable table = new TurbineTable(handle);
              List<String> names = turbines(table);
              Set<String> withData = new ScadaTable(handle).latest(true).keySet();
              Stream.concat(names.stream(), withData.stream())
                  .distinct()
                  .forEach(name -> erase(handle, name));
              if (!names.isEmpty()) {
                table
                    .find(Turbines.FARM)
                    .filter(farm -> published.equals(Set.copyOf(farm.posted().modes())))
                    .ifPresent(farm -> table.remove(farm.name()));
              }
              return names;
            });
  }

  private List<FailureMode> published() {
    return service
        .assessments()
        .grade(worksheet(), WorksheetOptions.plain(warning -> {}), GradedUpload::modes)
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
