package org.galeward.output.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.json.report.ByFarmJson;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;

/** The reports of several farms as one, whose rows name their farms. */
public final class FarmsReport implements Report {
  private record Place(String farm, int index) {}

  private final String title;
  private final SortedMap<String, ? extends Report> reports;
  private final List<Place> order;
  private final Function<List<ByFarmJson.Item>, Record> document;

  private <R extends Report> FarmsReport(
      String title,
      SortedMap<String, R> reports,
      ToIntBiFunction<R, Integer> urgency,
      Function<List<ByFarmJson.Item>, Record> document) {
    this.title = title;
    this.reports = reports;
    this.document = document;
    order =
        reports.entrySet().stream()
            .flatMap(
                farm ->
                    IntStream.range(0, farm.getValue().records().size())
                        .mapToObj(index -> new Place(farm.getKey(), index)))
            .sorted(
                Comparator.comparingInt(
                    place ->
                        urgency.applyAsInt(
                            requireNonNull(reports.get(place.farm())), place.index())))
            .toList();
  }

  /** Lists the soonest jobs first, whatever their farms. */
  public static <T> FarmsReport ofJobs(SortedMap<String, T> farms, Function<T, JobsReport> report) {
    SortedMap<String, JobsReport> reports = each(farms, report);
    Instant at =
        reports.values().stream()
            .map(farm -> farm.plan().at())
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    List<ByFarmJson.Item> visits = new ArrayList<>();
    reports.forEach(
        (farm, jobs) ->
            jobs.document()
                .visits()
                .forEach(visit -> visits.add(new ByFarmJson.Item(farm, visit))));
    return new FarmsReport(
        "What needs a crew",
        reports,
        (jobs, index) ->
            requireNonNullElse(jobs.plan().jobs().get(index).withinDays(), Integer.MAX_VALUE),
        jobs -> new ByFarmJson.Jobs(at, jobs, visits));
  }

  public static <T> FarmsReport ofScores(
      SortedMap<String, T> farms, Function<T, ScoresReport> report) {
    SortedMap<String, ScoresReport> reports = each(farms, report);
    return new FarmsReport(
        "Scores",
        reports,
        (scores, index) -> 0,
        scores ->
            new ByFarmJson.Scores(
                scores,
                reports.entrySet().stream()
                    .map(farm -> new ByFarmJson.Totals(farm.getKey(), farm.getValue().document()))
                    .toList()));
  }

  private static <T, R> SortedMap<String, R> each(
      SortedMap<String, T> farms, Function<T, R> report) {
    SortedMap<String, R> reports = new TreeMap<>();
    farms.forEach((farm, result) -> reports.put(farm, report.apply(result)));
    return reports;
  }

  @Override
  public void print(Page page) {
    reports.forEach(
        (farm, report) -> {
          page.heading("Farm " + farm);
          report.print(page);
        });
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline(title, title);
    print(outline);
    return outline;
  }

  @Override
  public Record document() {
    return document.apply(records());
  }

  @Override
  public List<ByFarmJson.Item> records() {
    SortedMap<String, List<?>> items = each(reports, Report::records);
    return LazyLists.map(
        order,
        place ->
            new ByFarmJson.Item(
                place.farm(), requireNonNull(items.get(place.farm())).get(place.index())));
  }

  @Override
  public Listing listing() {
    SortedMap<String, Listing> tables = each(reports, Report::listing);
    return Listing.of(
        before("farm", tables.values().iterator().next().headings()),
        order,
        place ->
            before(
                place.farm(), requireNonNull(tables.get(place.farm())).rows().get(place.index())));
  }

  private static <T> List<T> before(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
