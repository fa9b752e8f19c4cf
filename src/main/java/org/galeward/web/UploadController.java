package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.source.Source;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.galeward.output.format.Html;
import org.galeward.service.Service;

/** The page that feeds files to the API, and what it asks about each of them first. */
@Controller("/upload")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class UploadController {
  /**
   * What feed.js needs to know of a file.
   *
   * @param kind events or signals, as the API's routes call them
   */
  record Recognised(String kind, String label) {}

  private final Service whole;

  UploadController(Service whole) {
    this.whole = whole;
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    return Pages.show(request, "upload", UploadView.of(FarmChoice.target(whole, request)));
  }

  @Post(uri = "/kind", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> kind(HttpRequest<?> request, @Body byte[] body) {
    Service service = FarmChoice.target(whole, request);
    Source source = Source.of("the request", body);
    FeedKind kind = service.feed().recognise(source).orElseThrow(() -> unknown(source));
    if (kind.shipped() != null) {
      throw new InputException("", UploadView.misfit(kind), UploadView.fix(kind));
    }
    String label =
        (kind.signals() ? "Signals" : "Log")
            + ", read by the catalogue “"
            + UploadView.catalogue(service)
            + "”";
    return HttpResponse.ok(Html.json(new Recognised(kind.signals() ? "signals" : "events", label)))
        .contentType(MediaType.APPLICATION_JSON);
  }

  /** Opening the table refuses a file that is none, in its own words. */
  private static InputException unknown(Source source) {
    try (Table table = Table.open(source)) {
      return new InputException(
          "",
          "No catalogue reads a file with the columns " + FirstRows.quoted(table.headings()) + ".",
          "An FMEA worksheet goes to Assess, under FMEA. For a log, draft a catalogue as docs/reference/catalogue-file.md shows."
              + " Signals need a time, and a column that the catalogue watches.");
    }
  }
}
