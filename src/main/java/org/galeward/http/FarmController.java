package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.galeward.input.source.Source;
import org.galeward.json.AuditJson;
import org.galeward.json.FarmsJson;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Farms;
import org.galeward.service.Service;
import org.galeward.service.store.CheckpointTable;

@Controller("/v1/farms")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Farms")
@OpenApi.Guarded
final class FarmController {
  private static final String YAML = "application/yaml";

  private final Service service;

  FarmController(Service service) {
    this.service = service;
  }

  @Get
  @Operation(summary = "List the farms, with the progress of any replay")
  @ApiResponse(responseCode = "200", description = "The farms that the token may see")
  HttpResponse<FarmsJson> listFarms(HttpRequest<?> request) {
    return Answer.ok(
            new FarmsJson(
                LazyLists.map(
                    Scopes.of(service, request, null).farms().list(), FarmController::document)))
        .response();
  }

  private static FarmsJson.Item document(Farms.Listed farm) {
    CheckpointTable.Backlog backlog = farm.backlog();
    return new FarmsJson.Item(
        farm.name(),
        farm.turbines(),
        farm.catalogue(),
        farm.ownCatalogue(),
        farm.madeUp(),
        farm.dataAt(),
        backlog.turbines() == 0
            ? null
            : new FarmsJson.Progress(backlog.turbines(), backlog.reached()));
  }

  @Get(uri = "/{id}/catalogue", produces = MediaType.ALL)
  @Operation(summary = "Get a farm's catalogue")
  @OpenApi.MayBeMissing
  @ApiResponse(
      responseCode = "200",
      description = "The catalogue file",
      content = @Content(mediaType = YAML, schema = @Schema(type = "string")))
  HttpResponse<byte[]> getCatalogue(HttpRequest<?> request, String id) {
    return HttpResponse.ok(Scopes.of(service, request, id).farms().catalogue().getBytes(UTF_8))
        .contentType(YAML + "; charset=utf-8");
  }

  @Put(uri = "/{id}/catalogue", consumes = MediaType.ALL)
  @Secured("admin")
  @Operation(summary = "Give a farm a catalogue, and create the farm if it is new")
  @RequestBody(ref = "#/components/requestBodies/Catalogue")
  @OpenApi.TakesBody
  @OpenApi.MayBeTried
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "What was done, or would be")
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  HttpResponse<AuditJson.Made> putCatalogue(HttpRequest<?> request, String id, @Body byte[] body) {
    QueryWords.allowOnly(request, "dryRun");
    Service scoped = Scopes.of(service, request, id);
    return CorrectionAnswers.of(
        scoped, request, body, scoped.farms().changeCatalogue(Source.of("the catalogue", body)));
  }
}
