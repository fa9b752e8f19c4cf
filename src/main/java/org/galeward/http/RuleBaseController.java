package org.galeward.http;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import org.galeward.input.source.Source;
import org.galeward.output.format.Json;
import org.galeward.output.report.ImpactReport;
import org.galeward.output.report.RulesReport;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.RuleBases;
import org.galeward.service.Service;
import org.jspecify.annotations.Nullable;

@Controller("/v1/rule-bases")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Rule bases")
class RuleBaseController {
  private final RuleBases ruleBases;

  RuleBaseController(Service service) {
    ruleBases = service.ruleBases();
  }

  @Post(consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Store a model file as a new version, which is not yet active")
  @RequestBody(
      content = {
        @Content(
            mediaType = "application/json",
            schema =
                @Schema(
                    type = "object",
                    example =
                        "{\"weights\": {\"severity\": 5, \"occurrence\": 3, \"detection\": 2}}")),
        @Content(mediaType = "application/yaml", schema = @Schema(type = "string"))
      })
  @Parameter(name = "allowInconsistent", in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
  @ApiResponse(responseCode = "201", description = "The new version")
  @ApiResponse(responseCode = "200", description = "The stored version with the same rules")
  HttpResponse<byte[]> create(HttpRequest<?> request, @Body byte[] body) {
    Exchange.allowOnly(request, List.of("allowInconsistent"));
    RuleBases.Draft draft =
        RuleBases.draft(Source.of("the model", body), Exchange.flag(request, "allowInconsistent"));
    return Exchange.respond(ruleBases.create(Exchange.caller(request), draft));
  }

  @Get
  @Operation(summary = "List the versions, newest first")
  HttpResponse<byte[]> list(
      @QueryValue @Nullable String cursor, @QueryValue @Nullable String limit) {
    RuleBases.Listed page = ruleBases.list(Exchange.paging(cursor, limit));
    return Exchange.ok(
        Json.object(
            "active",
            page.active(),
            "ruleBases",
            LazyLists.map(page.versions().items(), RuleBases.Version::json),
            "next",
            page.versions().next()));
  }

  @Get("/{id}")
  @Operation(summary = "Get a version, with its model, its activations and its rules")
  HttpResponse<byte[]> find(String id) {
    RuleBases.Version version = ruleBases.find(id);
    Map<String, Object> json = version.json();
    json.put(
        "rules",
        new RulesReport(version.grading(), requireNonNull(version.grading().rules())).records());
    return Exchange.ok(json);
  }

  @Get(uri = "/{id}/fcl", produces = "text/plain;charset=utf-8")
  @Operation(summary = "Get the FCL that runs")
  HttpResponse<String> fcl(String id) {
    return HttpResponse.ok(ruleBases.find(id).grading().fcl());
  }

  @Get("/{id}/impact")
  @Operation(summary = "List the rules and current grades that its activation would change")
  HttpResponse<byte[]> impact(String id) {
    return Exchange.ok(new ImpactReport(ruleBases.impact(ruleBases.find(id).grading())).json());
  }

  @Post(uri = "/{id}/activate", consumes = MediaType.ALL)
  @Secured("admin")
  @Operation(summary = "Switch to it and regrade every turbine; an older one is the roll-back")
  HttpResponse<byte[]> activate(HttpRequest<?> request, String id) {
    return Exchange.respond(ruleBases.activate(Exchange.caller(request), id));
  }
}
