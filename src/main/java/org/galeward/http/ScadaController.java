package org.galeward.http;

import io.micronaut.http.HttpParameters;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.json.AuditJson;
import org.galeward.json.IntakeJson;
import org.galeward.json.Json;
import org.galeward.json.ProblemJson;
import org.galeward.service.Service;
import org.galeward.service.TurbineFeed;
import org.galeward.service.TurbineFeed.Intake;
import org.jspecify.annotations.Nullable;

@Controller("/v1/scada")
@Secured("writer")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "SCADA")
@OpenApi.Guarded
final class ScadaController {
  /** As JSON, this is part of what an Idempotency-Key stands for. */
  private record Options(@Nullable String zone, @Nullable String dates, @Nullable String turbine) {
    static Options of(HttpRequest<?> request) {
      QueryWords.allowOnly(request, "zone", "dates", "turbine", "farm", "replace", "dryRun");
      HttpParameters query = request.getParameters();
      String zone = query.get("zone");
      // In a query, the plus of +01:00 arrives as a space.
      return new Options(
          zone == null ? null : zone.replace(' ', '+'), query.get("dates"), query.get("turbine"));
    }
  }

  private final Service service;

  ScadaController(Service service) {
    this.service = service;
  }

  @Post(uri = "/events", consumes = MediaType.ALL)
  @Operation(summary = "Store a batch of turbines' events, and score their turbines")
  @RequestBody(ref = "#/components/requestBodies/Events")
  @OpenApi.TakesTurbineData
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "The batch is on disk")
  HttpResponse<IntakeJson> storeEvents(HttpRequest<?> request, @Body byte[] body) {
    return take(request, "/v1/scada/events", body, false);
  }

  @Post(uri = "/signals", consumes = MediaType.ALL)
  @Operation(summary = "Store a batch of turbines' signals, and score their turbines")
  @RequestBody(ref = "#/components/requestBodies/Signals")
  @OpenApi.TakesTurbineData
  @OpenApi.Idempotent
  @ApiResponse(responseCode = "200", description = "The batch is on disk")
  HttpResponse<IntakeJson> storeSignals(HttpRequest<?> request, @Body byte[] body) {
    return take(request, "/v1/scada/signals", body, true);
  }

  private HttpResponse<IntakeJson> take(
      HttpRequest<?> request, String path, byte[] body, boolean signals) {
    Options options = Options.of(request);
    Service scoped = Scopes.of(service, request);
    boolean replaces = replaces(request);
    String route = path + Json.text(options) + Scopes.suffix(scoped) + (replaces ? " replace" : "");
    BiFunction<Intake, AuditJson.@Nullable Effects, IntakeJson> document =
        (intake, effects) -> {
          requireLines(intake, body);
          return new IntakeJson(
              intake.rows(),
              intake.fresh(),
              intake.rows() - intake.fresh() - intake.leftOut(),
              intake.replayed(),
              intake.conflicts(),
              replaces ? intake.removed() : null,
              intake.farms(),
              intake.turbines(),
              intake.newTurbines(),
              intake.notes(),
              ProblemJson.of(intake.warnings(), QueryWords.of(request)),
              effects == null ? null : true,
              effects);
        };
    var caller =
        new IdempotentCaller<Intake, IntakeJson>(
            request, route, body, intake -> Answer.ok(document.apply(intake, null)));
    FeedBatch batch =
        new FeedBatch(
            Source.of("the request", body),
            TimeOptions.parse(options.zone(), options.dates()),
            options.turbine(),
            service.now());
    try (TurbineFeed.Checked checked = scoped.feed().check(batch, signals)) {
      return replaces
          ? CorrectionAnswers.of(scoped, request, route, body, checked.replacing(), document)
          : checked.store(caller).response();
    }
  }

  private static boolean replaces(HttpRequest<?> request) {
    boolean replaces = Queries.flag(request, "replace");
    if (!replaces && Queries.flag(request, "dryRun")) {
      throw new InputException(
          "dryRun",
          "only a batch that replaces stored rows can be tried.",
          "Add replace=true, or leave dryRun out.");
    }
    if (replaces
        && !request
            .getUserPrincipal(Authentication.class)
            .orElseThrow()
            .getRoles()
            .contains("admin")) {
      throw new Rejection(
          HttpStatus.FORBIDDEN, "To replace stored rows needs a token with the role admin.");
    }
    return replaces;
  }

  /** A table that lost its line ends on the way is all header, and would be taken as empty. */
  private static void requireLines(Intake intake, byte[] body) {
    if (intake.rows() == 0
        && IntStream.range(0, body.length).noneMatch(i -> body[i] == '\n' || body[i] == '\r')) {
      throw new InputException(
          "the request",
          "the body is one line, so it has no rows.",
          "With curl, send a file by --data-binary, since -d strips its line ends.");
    }
  }
}
