package org.galeward.http;

import static java.util.stream.Collectors.joining;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.json.DowntimeJson;
import org.galeward.json.ModeSignalsJson;
import org.galeward.json.StoppagePageJson;
import org.galeward.plumbing.LazyLists;
import org.galeward.scada.events.ListedStoppage;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.WatchedSignal;
import org.galeward.service.Downtime;
import org.galeward.service.ModeSignals;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.StoppageTable;

/** The data behind the jobs: signals, stoppages and downtime. */
@Controller("/v1")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Evidence")
@OpenApi.Guarded
final class EvidenceController {
  private final Service service;

  EvidenceController(Service service) {
    this.service = service;
  }

  @Get("/turbines/{id}/signals")
  @Operation(
      summary = "Get a mode's signals, measured against expected, with its alerts and repairs")
  @Parameter(name = "mode", ref = "#/components/parameters/mode")
  @OpenApi.TakesPeriod
  @OpenApi.NamesTurbine
  @ApiResponse(responseCode = "200", description = "At most 2,000 points for each signal")
  HttpResponse<ModeSignalsJson> getTurbineSignals(HttpRequest<?> request, String id) {
    QueryWords.allowOnly(request, "farm", "mode", "from", "to");
    String mode = request.getParameters().get("mode");
    if (mode == null || mode.isEmpty()) {
      throw new InputException(
          "mode",
          "none is given.",
          "Choose one of the turbine's: "
              + Scopes.of(service, request).turbines().find(id).modes().stream()
                  .map(FailureMode::id)
                  .sorted()
                  .limit(50)
                  .collect(joining(", "))
              + ".");
    }
    ModeSignals found =
        Scopes.of(service, request).lookback().signals(id, mode, Queries.period(request));
    return Answer.ok(
            new ModeSignalsJson(
                id,
                mode,
                LazyLists.map(found.signals(), EvidenceController::signal),
                LazyLists.map(
                    found.alerts(),
                    alert ->
                        new ModeSignalsJson.AlertSpan(
                            alert.signal(),
                            alert.kind().toString(),
                            alert.start(),
                            alert.end(),
                            brief(alert.peak()))),
                LazyLists.map(
                    found.repairs(),
                    repair ->
                        new ModeSignalsJson.Renewal(
                            repair.time(), repair.replaced() ? "replaced" : "repaired"))))
        .response();
  }

  private static ModeSignalsJson.Signal signal(ModeSignals.Trace trace) {
    WatchedSignal watch = trace.watch();
    return new ModeSignalsJson.Signal(
        watch.signal(),
        watch.unit(),
        watch.limit(),
        LazyLists.map(
            trace.points(),
            point ->
                new ModeSignalsJson.Reading(
                    point.time(),
                    brief(point.measured()),
                    Double.isNaN(point.expected()) ? null : brief(point.expected()),
                    watch.limit() == null ? null : point.highest())));
  }

  private static double brief(double value) {
    return new BigDecimal(value, new MathContext(6)).doubleValue();
  }

  @Get("/turbines/{id}/stoppages")
  @Operation(summary = "List a turbine's stoppages, newest first, whether or not a mode matches")
  @OpenApi.TakesPeriod
  @OpenApi.Paged
  @OpenApi.NamesTurbine
  @ApiResponse(responseCode = "200", description = "A page of stoppages")
  HttpResponse<StoppagePageJson> listTurbineStoppages(HttpRequest<?> request, String id) {
    QueryWords.allowOnly(request, "farm", "from", "to", "cursor", "limit");
    Paging.Slice<StoppageTable.Entry> page =
        Scopes.of(service, request)
            .downtime()
            .stoppages(id, Queries.period(request), Queries.paging(request, Queries.PAGE));
    return Answer.ok(
            new StoppagePageJson(
                LazyLists.map(page.items(), EvidenceController::stoppage), page.next()))
        .response();
  }

  private static StoppagePageJson.Item stoppage(StoppageTable.Entry entry) {
    ListedStoppage one = entry.stoppage();
    return new StoppagePageJson.Item(
        entry.turbineId().farm(),
        entry.turbine(),
        one.start(),
        one.end(),
        one.hours(),
        one.cause(),
        one.mode().isEmpty() ? null : one.mode(),
        one.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        one.open(),
        one.counted());
  }

  @Get("/downtime")
  @Operation(summary = "Rank the failure modes, and the faults that match none, by their downtime")
  @Parameter(name = "turbine", ref = "#/components/parameters/onlyTurbine")
  @OpenApi.TakesPeriod
  @ApiResponse(responseCode = "200", description = "Stoppages and hours, the most hours first")
  @OpenApi.NamesTurbine
  HttpResponse<DowntimeJson> getDowntime(HttpRequest<?> request) {
    QueryWords.allowOnly(request, "farm", "turbine", "from", "to");
    Period period = Queries.period(request);
    Downtime.Ranked ranked =
        Scopes.of(service, request)
            .downtime()
            .ranking(request.getParameters().get("turbine"), period);
    return Answer.ok(
            new DowntimeJson(
                period.from(),
                period.to(),
                LazyLists.map(ranked.modes(), EvidenceController::mode),
                LazyLists.map(
                    ranked.unmatched(),
                    total ->
                        new DowntimeJson.OfMessage(
                            total.farm(),
                            total.message(),
                            total.stoppages(),
                            total.hours(),
                            total.turbines()))))
        .response();
  }

  private static DowntimeJson.OfMode mode(Downtime.ModeTotal mode) {
    StoppageTable.Total total = mode.total();
    ModeEntry entry = mode.entry();
    return new DowntimeJson.OfMode(
        total.farm(),
        total.mode(),
        entry == null ? null : entry.assembly(),
        entry == null ? null : entry.name(),
        total.stoppages(),
        total.hours(),
        total.turbines());
  }
}
