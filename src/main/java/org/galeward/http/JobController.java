package org.galeward.http;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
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
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.JobOutcomesJson;
import org.galeward.json.JobPageJson;
import org.galeward.json.TrackedJobJson;
import org.galeward.output.format.Format;
import org.galeward.output.report.TrackedJobsReport;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Caller;
import org.galeward.service.JobDocuments;
import org.galeward.service.JobTally;
import org.galeward.service.Jobs;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.JobOutcome;
import org.galeward.service.store.StoredJob;
import org.jspecify.annotations.Nullable;

@Controller("/v1/jobs")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Jobs")
@OpenApi.Guarded
final class JobController {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private final Service service;

  JobController(Service service) {
    this.service = service;
  }

  @Get(produces = {MediaType.APPLICATION_JSON, MediaType.TEXT_CSV, XLSX})
  @Operation(summary = "List the jobs that are not closed, soonest first, or export them")
  @Parameter(name = "state", ref = "#/components/parameters/state")
  @OpenApi.SpansFarms
  @Parameter(name = "turbine", ref = "#/components/parameters/onlyTurbine")
  @Parameter(name = "format", ref = "#/components/parameters/format")
  @OpenApi.Paged
  @ApiResponse(
      responseCode = "200",
      description = "A page of jobs, or a file of all of them",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = JobPageJson.class)),
        @Content(mediaType = MediaType.TEXT_CSV, schema = @Schema(type = "string")),
        @Content(mediaType = XLSX, schema = @Schema(type = "string", format = "binary"))
      })
  HttpResponse<?> listJobs(HttpRequest<?> request) throws IOException {
    QueryWords.allowOnly(request, "state", "farm", "turbine", "format", "cursor", "limit");
    Jobs.Filter filter =
        new Jobs.Filter(
            selection(request.getParameters().get("state")),
            request.getParameters().get("turbine"));
    Jobs all = jobs(request);
    Format format = format(request);
    Paging paging = Queries.paging(request, Paging.MAX);
    Paging.Slice<StoredJob> jobs =
        format == Format.JSON
            ? all.list(filter, paging)
            : new Paging.Slice<>(all.all(filter), null);
    Instant now = service.now();
    JobPageJson page =
        new JobPageJson(
            LazyLists.map(jobs.items(), job -> JobDocuments.of(job, null, now)), jobs.next());
    if (format == Format.JSON) {
      return Answer.ok(page).response();
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    format.write(new TrackedJobsReport(page), file, false);
    return HttpResponse.ok(file.toByteArray())
        .contentType(format == Format.CSV ? "text/csv; charset=utf-8" : XLSX)
        .header("Content-Disposition", "attachment; filename=\"jobs." + format + '"');
  }

  private Jobs jobs(HttpRequest<?> request) {
    return Scopes.of(service, request).jobs();
  }

  private static Jobs.Selection selection(@Nullable String state) {
    if (state == null) {
      return Jobs.Selection.NOT_CLOSED;
    }
    if (!state.matches("open|acknowledged|closed|all")) {
      throw new InputException(
          "state",
          "there is no state " + Text.quote(state) + ".",
          "Choose open, acknowledged, closed or all.");
    }
    return Jobs.Selection.valueOf(state.toUpperCase(Locale.ROOT));
  }

  private static Format format(HttpRequest<?> request) {
    String format = requireNonNullElse(request.getParameters().get("format"), "json");
    if (!format.matches("json|csv|xlsx")) {
      throw new InputException(
          "format", "there is no format " + Text.quote(format) + ".", "Choose json, csv or xlsx.");
    }
    return Format.valueOf(format.toUpperCase(Locale.ROOT));
  }

  @Get("/outcomes")
  @OpenApi.SpansFarms
  @Operation(summary = "Count, for each mode and kind, the jobs that found a fault")
  @ApiResponse(responseCode = "200", description = "The closed jobs' outcomes")
  HttpResponse<JobOutcomesJson> listJobOutcomes(HttpRequest<?> request) {
    return Answer.ok(
            new JobOutcomesJson(LazyLists.map(jobs(request).outcomes(), JobController::tally)))
        .response();
  }

  private static JobOutcomesJson.Tally tally(JobTally tally) {
    return new JobOutcomesJson.Tally(
        tally.farm(),
        tally.mode().isEmpty() ? null : tally.mode(),
        tally.message().isEmpty() ? null : tally.message(),
        tally.kind(),
        tally.closed(),
        tally.foundFault(),
        tally.count(JobOutcome.REPAIRED),
        tally.count(JobOutcome.REPLACED),
        tally.count(JobOutcome.NO_FAULT),
        tally.count(JobOutcome.DISMISSED),
        tally.count(JobOutcome.CLEARED));
  }

  @Get("/{id}")
  @Operation(summary = "Get a job, with its history")
  @OpenApi.MayBeMissing
  @ApiResponse(responseCode = "200", description = "The job")
  HttpResponse<TrackedJobJson> getJob(HttpRequest<?> request, String id) {
    return answer(jobs(request).find(id)).response();
  }

  @Post(uri = "/{id}/acknowledge", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Take a job, or change who does it and when")
  @RequestBody(ref = "#/components/requestBodies/Acknowledgement")
  @OpenApi.ChangesJob
  @OpenApi.MayBeMissing
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "The job, which is now acknowledged")
  HttpResponse<TrackedJobJson> acknowledgeJob(
      HttpRequest<?> request, String id, @Body byte[] body) {
    return jobs(request)
        .acknowledge(
            caller(request, id + "/acknowledge", body), id, JobRequests.plan(body, service.now()))
        .response();
  }

  @Post(uri = "/{id}/close", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Close a job with its outcome, and record any repair")
  @RequestBody(ref = "#/components/requestBodies/Closing")
  @OpenApi.ChangesJob
  @OpenApi.MayBeMissing
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "The job, which is now closed")
  HttpResponse<TrackedJobJson> closeJob(HttpRequest<?> request, String id, @Body byte[] body) {
    return jobs(request)
        .close(caller(request, id + "/close", body), id, JobRequests.closing(body, service.now()))
        .response();
  }

  @Post(uri = "/{id}/reopen", consumes = MediaType.ALL)
  @Secured("writer")
  @Operation(summary = "Open a closed job again, and withdraw the repair that it recorded")
  @RequestBody(ref = "#/components/requestBodies/Reopening")
  @OpenApi.ChangesJob
  @OpenApi.MayBeMissing
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "The job, which is now open")
  HttpResponse<TrackedJobJson> reopenJob(HttpRequest<?> request, String id, @Body byte[] body) {
    return jobs(request)
        .reopen(caller(request, id + "/reopen", body), id, JobRequests.reopening(body))
        .response();
  }

  private Caller<Jobs.Detail, Answer<TrackedJobJson>> caller(
      HttpRequest<?> request, String path, byte[] body) {
    QueryWords.allowOnly(request);
    return new IdempotentCaller<>(request, "/v1/jobs/" + path, body, this::answer);
  }

  private Answer<TrackedJobJson> answer(Jobs.Detail detail) {
    return Answer.ok(JobDocuments.of(detail.job(), detail.history(), service.now()));
  }
}
