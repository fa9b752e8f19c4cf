package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Fix;
import org.galeward.input.source.Source;
import org.galeward.json.ImpactJson;
import org.galeward.json.Json;
import org.galeward.json.ProblemJson;
import org.galeward.json.RuleBaseJson;
import org.galeward.json.VersionJson;
import org.galeward.json.VersionPageJson;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.RuleCell;
import org.galeward.output.report.ImpactReport;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.RuleBaseDraft;
import org.galeward.service.RuleBases;
import org.galeward.service.Service;
import org.galeward.service.store.Attribution;

@Controller("/v1/rule-bases")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Rule bases")
@OpenApi.Guarded
final class RuleBaseController {
  private static final String PATH = "/v1/rule-bases";

  private final Service service;
  private final RuleBases ruleBases;

  RuleBaseController(Service service) {
    this.service = service;
    ruleBases = service.ruleBases();
  }

  @Post(consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Store a model, FCL or .fis file as a new version, which is not yet active")
  @RequestBody(ref = "#/components/requestBodies/Model")
  @Parameter(name = "allowInconsistent", ref = "#/components/parameters/allowInconsistent")
  @OpenApi.Idempotent
  @ApiResponse(
      responseCode = "201",
      description = "The new version",
      headers = @Header(name = "Location", ref = "#/components/headers/Location"),
      useReturnTypeSchema = true)
  @ApiResponse(
      responseCode = "200",
      description = "The stored version with the same rules",
      headers = @Header(name = "Location", ref = "#/components/headers/Location"),
      useReturnTypeSchema = true)
  @ApiResponse(responseCode = "413", ref = "#/components/responses/TooLarge")
  @ApiResponse(responseCode = "415", ref = "#/components/responses/UnknownEncoding")
  HttpResponse<VersionJson.Created> createRuleBase(HttpRequest<?> request, @Body byte[] body) {
    QueryWords.allowOnly(request, "allowInconsistent");
    boolean allowInconsistent = Queries.flag(request, "allowInconsistent");
    RuleBaseDraft draft = RuleBaseDraft.of(Source.of("the model", body));
    if (!allowInconsistent) {
      draft.requireConsistent(Fix.say(" Or set allowInconsistent=true."));
    }
    List<ProblemJson> warnings = ProblemJson.of(draft.warnings(), QueryWords.of(request));
    var caller =
        new IdempotentCaller<RuleBases.Created, VersionJson.Created>(
            request,
            PATH,
            draft.text().getBytes(UTF_8),
            created ->
                new Answer<>(
                    created.isNew() ? HttpStatus.CREATED : HttpStatus.OK,
                    PATH + "/" + draft.ruleBase().id(),
                    Json.bytes(new VersionJson.Created(document(created.version()), warnings))));
    return ruleBases.create(caller, draft).response();
  }

  @Get
  @Operation(summary = "List the versions, newest first")
  @OpenApi.Paged
  @ApiResponse(responseCode = "200", description = "A page of versions")
  HttpResponse<VersionPageJson> listRuleBases(HttpRequest<?> request) {
    RuleBases.Listed page = ruleBases.list(Queries.paging(request, Queries.PAGE));
    List<VersionJson> versions =
        LazyLists.map(page.versions().items(), RuleBaseController::document);
    return Answer.ok(new VersionPageJson(page.active(), versions, page.versions().next()))
        .response();
  }

  @Get("/{id}")
  @Operation(summary = "Get a version, with its model, its activations and its rules")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The version")
  HttpResponse<VersionJson.WithRules> getRuleBase(String id) {
    RuleBases.Version version = ruleBases.find(id);
    RuleBase generated = version.ruleBase().rules();
    List<VersionJson.Rule> rules =
        LazyLists.map(
            generated == null ? List.<RuleCell>of() : generated.rules(),
            rule ->
                new VersionJson.Rule(
                    rule.severity(),
                    rule.occurrence(),
                    rule.detection(),
                    rule.index(),
                    rule.grade().name(),
                    rule.pinned()));
    return Answer.ok(new VersionJson.WithRules(document(version), rules)).response();
  }

  @Get(uri = "/{id}/fcl", produces = "text/plain;charset=utf-8")
  @Operation(summary = "Get the FCL that runs")
  @OpenApi.MayBeMissing
  @ApiResponse(
      responseCode = "200",
      description = "The rule base in Fuzzy Control Language, or the .fis file that was stored")
  HttpResponse<String> getRuleBaseFcl(String id) {
    return HttpResponse.ok(ruleBases.find(id).ruleBase().fcl());
  }

  @Get("/{id}/impact")
  @Operation(summary = "List the rules and current grades that its activation would change")
  @OpenApi.MayBeMissing
  @ApiResponse(
      responseCode = "200",
      description = "The changes from the active version to this one")
  HttpResponse<ImpactJson> getRuleBaseImpact(HttpRequest<?> request, String id) {
    return Answer.ok(
            new ImpactReport(Scopes.of(service, request).ruleBases().impact(id)).document())
        .response();
  }

  @Post(uri = "/{id}/activate", consumes = MediaType.ALL)
  @Secured("admin")
  @Operation(summary = "Switch to it and regrade every turbine; an older one is the roll-back")
  @RequestBody(ref = "#/components/requestBodies/Signing")
  @OpenApi.TakesBody
  @OpenApi.MayBeMissing
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "The version, which is now active")
  HttpResponse<VersionJson.Activated> activateRuleBase(
      HttpRequest<?> request, String id, @Body byte[] body) {
    // This route has always let a body that is no JSON object pass.
    byte[] given = new String(body, UTF_8).strip().startsWith("{") ? body : new byte[0];
    VersionJson.Signing signing = JsonBodies.read(given, VersionJson.Signing.class);
    var caller =
        new IdempotentCaller<>(
            request,
            PATH + "/" + id + "/activate",
            signing.equals(new VersionJson.Signing(null, null)) ? new byte[0] : given,
            RuleBaseController::activated);
    return Scopes.of(service, request, null)
        .ruleBases()
        .activate(caller, id, new Attribution(signing.name(), signing.reason()))
        .response();
  }

  private static Answer<VersionJson.Activated> activated(RuleBases.Activated done) {
    return Answer.ok(
        new VersionJson.Activated(document(done.version()), done.previous(), done.gradesChanged()));
  }

  private static VersionJson document(RuleBases.Version version) {
    return new VersionJson(
        document(version.ruleBase()),
        version.active(),
        version.createdAt(),
        version.createdBy(),
        version.model(),
        LazyLists.map(
            version.activations(),
            one ->
                new VersionJson.Activation(
                    one.activatedAt(), one.activatedBy(), one.name(), one.reason())));
  }

  static RuleBaseJson document(CompiledRuleBase ruleBase) {
    return RuleBaseJson.of(ruleBase.id(), ruleBase.rules());
  }
}
