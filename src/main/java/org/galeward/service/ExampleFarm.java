package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.galeward.assess.Assessor;
import org.galeward.fmea.FailureMode;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.service.store.TurbineTable;

/**
 * A fleet to look at in an empty installation: the published modes for the whole farm, and made-up
 * turbines. It stores no SCADA rows, so it enters no fleet totals and can be removed.
 */
public final class ExampleFarm {
  private static final String CAUSE = "example";
  private static final String SHEET = "/org/galeward/examples/offshore-farm.csv";

  private final Service service;
  private final RuleBaseCache cache;

  ExampleFarm(Service service, RuleBaseCache cache) {
    this.service = service;
    this.cache = cache;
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
                Assessor assessor = cache.assessor(cache.active(handle));
                MadeUpFleet fleet = new MadeUpFleet(published, service.now());
                for (int daysAgo : MadeUpFleet.DAYS_AGO) {
                  new Regrading(table, assessor, cache.strategiesHash(), CAUSE, fleet.time(daysAgo))
                      .apply(MadeUpFleet.NAMES, (name, known) -> fleet.inputs(name, daysAgo));
                }
              }
              return !turbines(table).isEmpty();
            });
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
              names.forEach(table::remove);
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
