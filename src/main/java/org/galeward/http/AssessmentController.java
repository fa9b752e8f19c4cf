package org.galeward.http;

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
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import org.galeward.fmea.Text;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Answer;
import org.galeward.service.Assessments;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.AssessmentTable;
import org.jspecify.annotations.Nullable;

@Controller("/v1")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Assessments")
class AssessmentController {
  private final Assessments assessments;

  AssessmentController(Service service) {
    assessments = service.assessments();
  }

  @Post(uri = "/grade", consumes = MediaType.ALL)
  @Operation(summary = "Grade failure modes, and store nothing")
  @TakesWorksheet
  HttpResponse<byte[]> grade(HttpRequest<?> request, @Body byte[] body) {
    return Exchange.respond(assessments.grade(body, Exchange.reading(request)));
  }

  @Post(uri = "/assessments", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Grade failure modes, store them, and update their turbines")
  @TakesWorksheet
  @Parameter(
      name = "Idempotency-Key",
      in = ParameterIn.HEADER,
      description = "A repeat gets the first answer.")
  @ApiResponse(responseCode = "201", description = "The assessment, which is on disk")
  HttpResponse<byte[]> store(HttpRequest<?> request, @Body byte[] body) {
    return Exchange.respond(
        assessments.store(Exchange.caller(request), body, Exchange.reading(request)));
  }

  @Get("/assessments")
  @Operation(summary = "List the stored assessments, newest first")
  HttpResponse<byte[]> list(
      @QueryValue @Nullable String cursor, @QueryValue @Nullable String limit) {
    Paging.Slice<AssessmentTable.Summary> page = assessments.list(Exchange.paging(cursor, limit));
    return Exchange.ok(
        Json.object(
            "assessments",
            LazyLists.map(page.items(), AssessmentController::summary),
            "next",
            page.next()));
  }

  private static Map<String, Object> summary(AssessmentTable.Summary summary) {
    Map<String, Object> json = Assessments.heading(summary);
    json.putAll(
        Json.object(
            "ruleBase",
            Json.object("id", summary.ruleBase()),
            "modes",
            summary.modes(),
            "risk",
            Double.parseDouble(Text.fixed(summary.topRisk(), 12)),
            "grade",
            summary.topGrade()));
    return json;
  }

  @Get("/assessments/{id}")
  @Operation(summary = "Get the answer that was given")
  HttpResponse<byte[]> find(String id) {
    return Exchange.respond(new Answer(200, null, assessments.answer(id)));
  }

  @Get("/assessments/{id}/explanation")
  @Operation(
      summary = "Replay an assessment with its own rules, and say why each mode got its grade")
  HttpResponse<byte[]> explain(String id, @QueryValue @Nullable String mode) {
    return Exchange.respond(assessments.explain(id, mode));
  }

  @Get(uri = "/assessments/{id}/input", produces = MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Get the body that was posted")
  HttpResponse<byte[]> input(String id) {
    return HttpResponse.ok(assessments.request(id)).header("Content-Disposition", "attachment");
  }
}
