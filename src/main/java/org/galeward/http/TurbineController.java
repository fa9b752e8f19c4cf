package org.galeward.http;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.input.worksheet.ModeJson;
import org.galeward.output.format.Json;
import org.galeward.output.report.Documents;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.TurbineTable;
import org.jspecify.annotations.Nullable;

@Controller("/v1/turbines")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Turbines")
class TurbineController {
  private final Turbines turbines;

  TurbineController(Service service) {
    turbines = service.turbines();
  }

  @Get
  @Operation(summary = "List the turbines by name, with their current grades")
  HttpResponse<byte[]> list(
      @QueryValue @Nullable String cursor, @QueryValue @Nullable String limit) {
    Paging.Slice<Turbines.Current> page =
        turbines.list(Exchange.paging(cursor, limit == null ? "1000" : limit));
    return Exchange.ok(
        Json.object(
            "turbines",
            LazyLists.map(page.items(), TurbineController::turbine),
            "next",
            page.next()));
  }

  @Get("/{id}")
  @Operation(summary = "Get a turbine's current grades, with their evidence")
  HttpResponse<byte[]> find(String id) {
    return Exchange.ok(turbine(turbines.find(id)));
  }

  @Get("/{id}/history")
  @Operation(summary = "List how a turbine's grades moved, newest first")
  HttpResponse<byte[]> history(
      String id, @QueryValue @Nullable String cursor, @QueryValue @Nullable String limit) {
    Paging.Slice<Turbines.Moment> page = turbines.history(id, Exchange.paging(cursor, limit));
    return Exchange.ok(
        Json.object(
            "history",
            LazyLists.map(page.items(), TurbineController::moment),
            "next",
            page.next()));
  }

  private static Map<String, Object> turbine(Turbines.Current turbine) {
    ModeJson.Item top = turbine.modes().stream().findFirst().orElse(null);
    return Json.object(
        "id", turbine.name(),
        "stale", turbine.stale(),
        "dataAt", turbine.dataAt(),
        "gradedAt", turbine.gradedAt(),
        "ruleBase", Json.object("id", turbine.ruleBase()),
        "risk", top == null ? null : top.risk(),
        "grade", top == null ? null : top.grade(),
        "assessments", LazyLists.map(turbine.modes(), TurbineController::item));
  }

  private static Map<String, Object> moment(Turbines.Moment moment) {
    TurbineTable.Change change = moment.change();
    Map<String, Object> json =
        Json.object(
            "at",
            change.at(),
            "dataAt",
            change.dataAt(),
            "cause",
            change.cause(),
            "ruleBase",
            Json.object("id", change.ruleBase()),
            "strategies",
            change.strategies(),
            "previousGrade",
            change.previousGrade());
    json.putAll(item(moment.item()));
    return json;
  }

  private static Map<String, Object> item(ModeJson.Item item) {
    Evidence evidence = item.mode().evidence();
    Map<String, Object> json = Documents.mode(item.mode());
    json.putAll(
        Json.object(
            "risk",
            item.risk(),
            "grade",
            item.grade(),
            "rank",
            item.rank(),
            "strategy",
            item.strategy(),
            "actions",
            item.actions(),
            "joinsVisit",
            item.joinsVisit() ? true : null,
            "evidence",
            evidence == null ? null : EvidenceFields.of(evidence)));
    return json;
  }
}
