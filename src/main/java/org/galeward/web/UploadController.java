package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.http.QueryWords;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.CatalogueDraft;
import org.galeward.input.feeds.FeedAccount;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.FirstRows;
import org.galeward.json.ProblemJson;
import org.galeward.output.format.Html;
import org.galeward.service.Service;
import org.galeward.service.TurbineFeed;
import org.jspecify.annotations.Nullable;

/** The page that takes files of logs and signals, and the calls that its scripts make. */
@Controller("/upload")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class UploadController {
  record Recognised(boolean log, String label) {}

  record Stored(
      long rows,
      long fresh,
      List<String> turbines,
      List<String> notes,
      List<ProblemJson> warnings) {}

  /** A catalogue for some files, and the name of the shipped one that it is, if any. */
  record Draft(
      String text, @Nullable String shipped, List<String> notes, List<ProblemJson> warnings) {}

  private final Service whole;
  private final UploadDesk desk;

  UploadController(Service whole, UploadDesk desk) {
    this.whole = whole;
    this.desk = desk;
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    return Pages.show(request, "upload", UploadView.of(FarmChoice.target(whole, request)));
  }

  @Post(uri = "/part", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> part(
      HttpRequest<?> request,
      @Body byte[] body,
      @QueryValue String file,
      @QueryValue String name,
      @QueryValue long at) {
    desk.add(key(request, file), name, at, body);
    return HttpResponse.noContent();
  }

  @Post(uri = "/kind", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> kind(HttpRequest<?> request, @QueryValue String file) {
    Service service = FarmChoice.target(whole, request);
    return follow(
        request,
        progress -> {
          FeedKind kind = recognise(service, desk.source(key(request, file)));
          String what = !kind.signals() ? "Log" : kind.log() ? "Logs and signals" : "Signals";
          return new Recognised(
              kind.log(), what + ", read by the catalogue “" + UploadView.catalogue(service) + "”");
        });
  }

  @Post(uri = "/store", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> store(HttpRequest<?> request, @QueryValue String file) {
    QueryWords.allowOnly(request, "task", "file", "farm", "zone", "dates", "turbine");
    Service service = FarmChoice.target(whole, request);
    UploadDesk.Key key = key(request, file);
    return follow(
        request,
        progress -> {
          Source source = desk.source(key);
          FeedBatch batch =
              new FeedBatch(
                  watched(source, progress),
                  times(request),
                  Pages.parameter(request, "turbine"),
                  service.now());
          TurbineFeed.Intake intake =
              service.feed().load(key.caller(), batch, recognise(service, source), progress);
          desk.discard(key);
          return new Stored(
              intake.rows(),
              intake.fresh(),
              intake.turbines(),
              intake.notes(),
              ProblemJson.of(intake.warnings(), QueryWords.of(request)));
        });
  }

  @Post(uri = "/draft", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> draft(HttpRequest<?> request) {
    QueryWords.allowOnly(request, "task", "file", "farm", "zone", "dates");
    Service service = FarmChoice.target(whole, request);
    return follow(
        request,
        progress -> {
          List<Source> sources =
              request.getParameters().getAll("file").stream()
                  .map(file -> desk.source(key(request, file)))
                  .toList();
          String shipped = shippedFor(service, sources);
          if (shipped != null) {
            return new Draft(
                CatalogueFile.shippedText(shipped).orElseThrow(), shipped, List.of(), List.of());
          }
          FeedAccount account = new FeedAccount();
          List<Problem> warnings = new ArrayList<>();
          String text =
              CatalogueDraft.of(
                  sources.stream().map(source -> watched(source, progress)).toList(),
                  times(request),
                  warnings::add,
                  account);
          warnings.addAll(account.warnings());
          return new Draft(
              text, null, account.notes(), ProblemJson.of(warnings, QueryWords.of(request)));
        });
  }

  /** Returns the one shipped catalogue that reads all that the farm's own does not, or null. */
  private static @Nullable String shippedFor(Service service, List<Source> sources) {
    List<Optional<FeedKind>> kinds = sources.stream().map(service.feed()::recognise).toList();
    List<String> names =
        kinds.stream().flatMap(kind -> kind.map(FeedKind::shipped).stream()).distinct().toList();
    return names.size() == 1 && kinds.stream().allMatch(Optional::isPresent) ? names.get(0) : null;
  }

  private HttpResponse<String> follow(HttpRequest<?> request, Function<Progress, Record> work) {
    UploadDesk.Key task = key(request, request.getPath() + Pages.parameter(request, "task"));
    return HttpResponse.ok(Html.json(desk.follow(task, work)))
        .contentType(MediaType.APPLICATION_JSON);
  }

  private static UploadDesk.Key key(HttpRequest<?> request, String id) {
    return new UploadDesk.Key(request.getUserPrincipal().orElseThrow().getName(), id);
  }

  private static TimeOptions times(HttpRequest<?> request) {
    return TimeOptions.parse(Pages.parameter(request, "zone"), Pages.parameter(request, "dates"));
  }

  private static Source watched(Source source, Progress progress) {
    return source.watched(position -> progress.report("Reading", position, source.size()));
  }

  private static FeedKind recognise(Service service, Source source) {
    FeedKind kind = service.feed().recognise(source).orElseThrow(() -> unknown(source));
    if (kind.shipped() != null) {
      throw new InputException("", UploadView.misfit(kind), "It can become this farm's catalogue.");
    }
    return kind;
  }

  /** Reading the headings refuses a file that holds no table, in its own words. */
  private static InputException unknown(Source source) {
    return new InputException(
        "",
        "No catalogue reads a file with the columns "
            + FirstRows.quoted(FeedKind.firstHeadings(source))
            + ".",
        "An FMEA worksheet goes to Assess, under FMEA. A log or signals need a catalogue that names their columns.");
  }
}
