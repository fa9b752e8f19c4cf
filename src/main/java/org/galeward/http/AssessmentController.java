package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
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
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Text;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.json.AssessmentJson;
import org.galeward.json.AssessmentPageJson;
import org.galeward.json.AssessmentsJson;
import org.galeward.json.Decimals;
import org.galeward.json.Json;
import org.galeward.json.ProblemJson;
import org.galeward.json.ReplayJson;
import org.galeward.json.RuleBaseIdJson;
import org.galeward.json.SavedAssessmentJson;
import org.galeward.method.weights.Weights;
import org.galeward.output.report.AssessmentReport;
import org.galeward.output.report.ExplanationReport;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Assessments;
import org.galeward.service.GradedUpload;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.AssessmentTable;
import org.jspecify.annotations.Nullable;

@Controller("/v1")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Assessments")
@OpenApi.Guarded
final class AssessmentController {
  private static final int MAX_EXPLAINED = 1_000;

  private final Service service;

  AssessmentController(Service service) {
    this.service = service;
  }

  private Assessments assessments(HttpRequest<?> request) {
    return Scopes.of(service, request).assessments();
  }

  @Post(uri = "/grade", consumes = MediaType.ALL)
  @Operation(summary = "Grade failure modes, and store nothing")
  @Parameter(name = "weights", ref = "#/components/parameters/weights")
  @OpenApi.TakesWorksheet
  @ApiResponse(responseCode = "200", description = "The failure modes, riskiest first")
  HttpResponse<AssessmentsJson> grade(HttpRequest<?> request, @Body byte[] body) {
    String weights = request.getParameters().get("weights");
    return assessments(request)
        .grade(
            body,
            Queries.worksheet(request, "weights"),
            weights == null ? null : Weights.parse(weights),
            graded -> Answer.ok(document(request, graded)))
        .response();
  }

  private static AssessmentsJson document(HttpRequest<?> request, GradedUpload graded) {
    if (graded.sheet() == null) {
      return AssessmentsJson.of(
          RuleBaseController.document(graded.ruleBase()),
          LazyLists.map(graded.assessments(), AssessmentJson::of));
    }
    QueryWords words = QueryWords.of(request);
    return new AssessmentReport(graded.sheet(), words)
        .document()
        .withRemarks(
            LazyLists.map(graded.notes(), note -> note.worded(words)),
            ProblemJson.of(graded.warnings(), words));
  }

  @Post(uri = "/assessments", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Grade failure modes, store them, and update their turbines")
  @OpenApi.TakesWorksheet
  @OpenApi.Idempotent
  @ApiResponse(
      responseCode = "201",
      description = "The assessment, which is on disk",
      headers = @Header(name = "Location", ref = "#/components/headers/Location"),
      useReturnTypeSchema = true)
  HttpResponse<SavedAssessmentJson> storeAssessment(HttpRequest<?> request, @Body byte[] body) {
    WorksheetOptions options = Queries.worksheet(request);
    var caller =
        new IdempotentCaller<>(
            request,
            "/v1/assessments " + options.options() + Scopes.suffix(Scopes.of(service, request)),
            body,
            AssessmentController::created);
    return assessments(request)
        .store(
            caller,
            body,
            options,
            (summary, graded) ->
                Json.bytes(
                    new SavedAssessmentJson(
                        summary.id(),
                        summary.farm(),
                        summary.createdAt(),
                        summary.createdBy(),
                        summary.strategies(),
                        options.isPlain() ? null : options.options(),
                        document(request, graded))))
        .response();
  }

  private static Answer<SavedAssessmentJson> created(Assessments.Stored stored) {
    return new Answer<>(
        HttpStatus.CREATED, "/v1/assessments/" + stored.summary().id(), stored.answer());
  }

  @Get("/assessments")
  @Operation(summary = "List the stored assessments, newest first")
  @OpenApi.Paged
  @OpenApi.SpansFarms
  @ApiResponse(responseCode = "200", description = "A page of assessments")
  HttpResponse<AssessmentPageJson> listAssessments(HttpRequest<?> request) {
    Paging.Slice<AssessmentTable.Summary> page =
        assessments(request).list(Queries.paging(request, Queries.PAGE));
    return Answer.ok(
            new AssessmentPageJson(
                LazyLists.map(page.items(), AssessmentController::summary), page.next()))
        .response();
  }

  private static AssessmentPageJson.Summary summary(AssessmentTable.Summary summary) {
    return new AssessmentPageJson.Summary(
        summary.id(),
        summary.farm(),
        summary.createdAt(),
        summary.createdBy(),
        summary.strategies(),
        new RuleBaseIdJson(summary.ruleBase()),
        summary.modes(),
        Double.parseDouble(Text.fixed(summary.topRisk(), Decimals.FULL)),
        summary.topGrade());
  }

  @Get("/assessments/{id}")
  @Operation(summary = "Get the answer that was given")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The answer, byte for byte")
  HttpResponse<SavedAssessmentJson> getAssessment(HttpRequest<?> request, String id) {
    return new Answer<SavedAssessmentJson>(HttpStatus.OK, null, assessments(request).answer(id))
        .response();
  }

  @Get("/assessments/{id}/explanation")
  @Operation(
      summary = "Replay an assessment with its own rules, and say why each mode got its grade")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The riskiest modes, each with its explanation")
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  HttpResponse<ReplayJson> explainAssessment(
      HttpRequest<?> request,
      String id,
      @Parameter(description = "Only the modes with this id, or TURBINE/ID.") @QueryValue
          @Nullable String mode) {
    Assessments.Replay replay = assessments(request).replay(id);
    AssessmentTable.Summary summary = replay.summary();
    List<Assessment> found = mode == null ? replay.assessments() : replay.of(mode);
    List<Assessment> explained = found.subList(0, Math.min(MAX_EXPLAINED, found.size()));
    AssessmentsJson why = new ExplanationReport(replay.ruleBase(), explained).document();
    return Answer.ok(
            new ReplayJson(
                summary.id(),
                summary.createdAt(),
                summary.createdBy(),
                summary.strategies(),
                replay.identical(),
                found.size() - explained.size(),
                why.ruleBase(),
                why.assessments()))
        .response();
  }

  @Get(uri = "/assessments/{id}/input", produces = MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Get the body that was posted")
  @OpenApi.MayBeMissing
  @ApiResponse(
      responseCode = "200",
      description = "The body, byte for byte",
      content = @Content(schema = @Schema(type = "string", format = "binary")))
  HttpResponse<byte[]> getAssessmentInput(HttpRequest<?> request, String id) {
    return HttpResponse.ok(assessments(request).request(id))
        .header("Content-Disposition", "attachment");
  }
}
