package org.galeward.http;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.function.Function;
import org.galeward.fmea.InputException;
import org.galeward.json.AuditJson;
import org.galeward.json.CorrectionRequestJson;
import org.galeward.plumbing.LazyLists;
import org.galeward.scada.events.Period;
import org.galeward.service.Correction;
import org.galeward.service.Corrections;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.AuditTable;

@Controller("/v1")
@Secured("admin")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Corrections")
@OpenApi.Guarded
final class CorrectionController {
  private static final byte[] NO_BODY = new byte[0];

  private final Service service;

  CorrectionController(Service service) {
    this.service = service;
  }

  @Delete(uri = "/turbines/{id}/events", consumes = MediaType.ALL)
  @Operation(summary = "Delete a turbine's events in a period")
  @OpenApi.TakesPeriod
  @OpenApi.NamesTurbine
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  HttpResponse<AuditJson.Made> deleteTurbineEvents(HttpRequest<?> request, String id) {
    Period period = period(request);
    return correct(request, NO_BODY, corrections -> corrections.deleteEvents(id, period));
  }

  @Delete(uri = "/turbines/{id}/signals", consumes = MediaType.ALL)
  @Operation(summary = "Delete a turbine's signals in a period")
  @OpenApi.TakesPeriod
  @OpenApi.NamesTurbine
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  HttpResponse<AuditJson.Made> deleteTurbineSignals(HttpRequest<?> request, String id) {
    Period period = period(request);
    return correct(request, NO_BODY, corrections -> corrections.deleteSignals(id, period));
  }

  /** A range with neither end is likelier a slip than a wish to delete everything. */
  private static Period period(HttpRequest<?> request) {
    QueryWords.allowOnly(request, "from", "to", "farm", "dryRun");
    Period period = Queries.period(request);
    if (period.equals(Period.ALL)) {
      throw new InputException(
          "the query",
          "it gives no period.",
          "Give from, to or both. The time to is itself left out.");
    }
    return period;
  }

  @Delete(uri = "/turbines/{id}", consumes = MediaType.ALL)
  @Operation(summary = "Delete a turbine that never existed")
  @OpenApi.NamesTurbine
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  HttpResponse<AuditJson.Made> deleteTurbine(HttpRequest<?> request, String id) {
    QueryWords.allowOnly(request, "farm", "dryRun");
    return correct(request, NO_BODY, corrections -> corrections.deleteTurbine(id));
  }

  @Post(uri = "/turbines/{id}/rename", consumes = MediaType.ALL)
  @Operation(summary = "Rename a turbine, or merge it into another")
  @RequestBody(ref = "#/components/requestBodies/Renaming")
  @OpenApi.TakesBody
  @OpenApi.NamesTurbine
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  HttpResponse<AuditJson.Made> renameTurbine(HttpRequest<?> request, String id, @Body byte[] body) {
    QueryWords.allowOnly(request, "farm", "dryRun");
    String to =
        requireNonNullElse(JsonBodies.read(body, CorrectionRequestJson.Rename.class).to(), "");
    return correct(request, body, corrections -> corrections.rename(id, to));
  }

  @Post(uri = "/turbines/{id}/retire", consumes = MediaType.ALL)
  @Operation(summary = "Retire a turbine, so that it gets no job and never goes stale")
  @RequestBody(ref = "#/components/requestBodies/Retiring")
  @OpenApi.TakesBody
  @OpenApi.NamesTurbine
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  HttpResponse<AuditJson.Made> retireTurbine(HttpRequest<?> request, String id, @Body byte[] body) {
    QueryWords.allowOnly(request, "farm", "dryRun");
    String given = JsonBodies.read(body, CorrectionRequestJson.Retire.class).at();
    Instant at = given == null ? service.turbines().present() : Queries.time("at", given);
    return correct(request, body, corrections -> corrections.retire(id, at));
  }

  @Delete(uri = "/turbines/{id}/retire", consumes = MediaType.ALL)
  @Operation(summary = "Put a retired turbine back in service")
  @OpenApi.NamesTurbine
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  HttpResponse<AuditJson.Made> unretireTurbine(HttpRequest<?> request, String id) {
    QueryWords.allowOnly(request, "farm", "dryRun");
    return correct(request, NO_BODY, corrections -> corrections.retire(id, null));
  }

  private HttpResponse<AuditJson.Made> correct(
      HttpRequest<?> request,
      byte[] body,
      Function<Corrections, Correction<AuditTable.Entry>> correction) {
    Service scoped = Scopes.of(service, request);
    return CorrectionAnswers.of(scoped, request, body, correction.apply(scoped.corrections()));
  }

  @Get("/audit")
  @Secured("reader")
  @Operation(summary = "List the corrections that were made, newest first")
  @OpenApi.Paged
  @OpenApi.SpansFarms
  @ApiResponse(responseCode = "200", description = "A page of corrections")
  HttpResponse<AuditJson.Entries> listAudit(HttpRequest<?> request) {
    QueryWords.allowOnly(request, "farm", "cursor", "limit");
    Paging.Slice<AuditTable.Entry> page =
        Scopes.of(service, request).corrections().audit(Queries.paging(request, Queries.PAGE));
    return Answer.ok(
            new AuditJson.Entries(
                LazyLists.map(page.items(), CorrectionAnswers::document), page.next()))
        .response();
  }
}
