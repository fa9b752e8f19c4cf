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
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.galeward.json.Json;
import org.galeward.json.StudyJson;
import org.galeward.method.ranking.ActionPriority;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Studies;
import org.galeward.service.store.StudyTable.Revision;

@Controller("/v1/studies")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Studies")
@OpenApi.Guarded
final class StudyController {
  private static final int MAX_EDIT_KB = 4 << 10;

  private final Service service;

  StudyController(Service service) {
    this.service = service;
  }

  private Studies studies(HttpRequest<?> request) {
    return Scopes.of(service, request).studies();
  }

  @Post(consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Keep a worksheet as a new study, and change none of the fleet's scores")
  @Parameter(name = "name", ref = "#/components/parameters/studyName")
  @OpenApi.TakesWorksheet
  @Parameter(name = "file", ref = "#/components/parameters/file")
  @Parameter(name = "note", ref = "#/components/parameters/note")
  @OpenApi.Idempotent
  @ApiResponse(
      responseCode = "201",
      description = "The revision, which is on disk",
      headers = @Header(name = "Location", ref = "#/components/headers/Location"),
      useReturnTypeSchema = true)
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  HttpResponse<StudyJson> createStudy(HttpRequest<?> request, @Body byte[] body) {
    Studies.Sheet sheet = sheet(request, body, "file", "note", "name");
    return studies(request)
        .create(caller(request, body), request.getParameters().get("name"), sheet)
        .response();
  }

  @Post(uri = "/{id}/revisions", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Add a worksheet to a study, as its next revision")
  @OpenApi.MayBeMissing
  @OpenApi.TakesWorksheet
  @Parameter(name = "file", ref = "#/components/parameters/file")
  @Parameter(name = "note", ref = "#/components/parameters/note")
  @OpenApi.Idempotent
  @ApiResponse(
      responseCode = "201",
      description = "The revision, which is on disk",
      headers = @Header(name = "Location", ref = "#/components/headers/Location"),
      useReturnTypeSchema = true)
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  HttpResponse<StudyJson> reviseStudy(HttpRequest<?> request, String id, @Body byte[] body) {
    return studies(request)
        .revise(caller(request, body), id, sheet(request, body, "file", "note"))
        .response();
  }

  @Post(uri = "/{id}/edits", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Change some scores, as the study's next revision")
  @RequestBody(ref = "#/components/requestBodies/StudyEdit")
  @OpenApi.TakesBody
  @OpenApi.MayBeMissing
  @OpenApi.Idempotent
  @ApiResponse(
      responseCode = "201",
      description = "The revision, which is on disk",
      headers = @Header(name = "Location", ref = "#/components/headers/Location"),
      useReturnTypeSchema = true)
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  HttpResponse<StudyJson> editStudy(HttpRequest<?> request, String id, @Body byte[] body) {
    QueryWords.allowOnly(request);
    return studies(request)
        .edit(caller(request, body), id, JsonBodies.read(body, StudyJson.Edit.class, MAX_EDIT_KB))
        .response();
  }

  private static Studies.Sheet sheet(HttpRequest<?> request, byte[] body, String... parameters) {
    return new Studies.Sheet(
        body,
        Queries.worksheet(request, parameters),
        request.getParameters().get("file"),
        request.getParameters().get("note"));
  }

  private static IdempotentCaller<Revision, StudyJson> caller(HttpRequest<?> request, byte[] body) {
    return new IdempotentCaller<>(
        request,
        request.getUri().toString(),
        body,
        saved ->
            new Answer<>(
                HttpStatus.CREATED,
                "/v1/studies/" + saved.study() + "/revisions/" + saved.number(),
                Json.bytes(document(saved))));
  }

  @Get
  @Operation(summary = "List the studies, each by its latest revision")
  @OpenApi.Paged
  @OpenApi.SpansFarms
  @ApiResponse(responseCode = "200", description = "A page of studies")
  HttpResponse<StudyJson.Studies> listStudies(HttpRequest<?> request) {
    Paging.Slice<Revision> page = studies(request).list(Queries.paging(request, Queries.PAGE));
    return Answer.ok(
            new StudyJson.Studies(
                LazyLists.map(page.items(), StudyController::document), page.next()))
        .response();
  }

  @Get("/{id}")
  @Operation(summary = "List a study's revisions")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The revisions, newest first")
  HttpResponse<StudyJson.Revisions> getStudy(HttpRequest<?> request, String id) {
    return Answer.ok(
            new StudyJson.Revisions(
                LazyLists.map(studies(request).revisions(id), StudyController::document)))
        .response();
  }

  @Get("/{id}/revisions/{number}")
  @Operation(summary = "Get a revision's results, as they were saved")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The revision")
  HttpResponse<StudyJson.Whole> getRevision(HttpRequest<?> request, String id, int number) {
    Studies studies = studies(request);
    Revision revision = studies.find(id, number);
    return Answer.ok(
            new StudyJson.Whole(
                document(revision),
                LazyLists.map(
                    studies.modes(revision).results(),
                    mode ->
                        new StudyJson.Mode(
                            mode, ActionPriority.of(mode.toMode().scores()).name()))))
        .response();
  }

  @Get(uri = "/{id}/revisions/{number}/input", produces = MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Get the worksheet that a revision was made from")
  @OpenApi.MayBeMissing
  @ApiResponse(
      responseCode = "200",
      description = "The bytes that were posted",
      content = @Content(schema = @Schema(type = "string", format = "binary")))
  HttpResponse<byte[]> getRevisionInput(HttpRequest<?> request, String id, int number) {
    Studies studies = studies(request);
    return HttpResponse.ok(studies.input(studies.find(id, number)))
        .header("Content-Disposition", "attachment");
  }

  @Get("/{id}/comparison")
  @Operation(summary = "List the modes that differ between two revisions")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The differences")
  HttpResponse<StudyJson.Comparison> compareRevisions(
      HttpRequest<?> request, String id, @QueryValue int from, @QueryValue int to) {
    Studies studies = studies(request);
    Revision earlier = studies.find(id, from);
    Revision later = studies.find(id, to);
    return Answer.ok(
            new StudyJson.Comparison(
                document(earlier),
                document(later),
                studies.modes(earlier).differences(studies.modes(later))))
        .response();
  }

  private static StudyJson document(Revision revision) {
    return new StudyJson(
        Long.toString(revision.study()),
        revision.name(),
        revision.farm(),
        revision.number(),
        revision.savedAt(),
        revision.savedBy(),
        revision.note(),
        revision.file(),
        revision.reading(),
        revision.ruleBase(),
        revision.modes());
  }
}
