package org.galeward.web;

import static java.util.Objects.requireNonNullElse;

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
import java.io.IOException;
import java.util.List;
import org.galeward.http.Queries;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.output.report.AssessmentReport;
import org.galeward.service.Assessments;
import org.galeward.service.ExampleFarm;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Upload;

/** Grades a worksheet that the browser keeps, and posts again with each change. */
@Controller("/assess")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class AssessController {
  private static final String SOURCE = "the worksheet";

  private final Service service;
  private final Assessments assessments;

  AssessController(Service service) {
    this.service = service;
    assessments = service.assessments();
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    Service farm = FarmChoice.target(service, request);
    return Pages.show(
        request,
        "assess",
        farm.farms().exists()
            ? farm.studies().list(new Paging(null, Paging.MAX)).items()
            : List.of());
  }

  @Get("/example")
  HttpResponse<byte[]> example() {
    return Downloads.attachment("offshore-farm", "csv", ExampleFarm.worksheet());
  }

  @Post(uri = "/result", consumes = MediaType.ALL)
  HttpResponse<String> result(HttpRequest<?> request, @Body byte[] body) {
    Source source = Source.of(SOURCE, body);
    SheetResult result = SheetResult.of(assessments.assessor(), source, Queries.worksheet(request));
    Service farm = FarmChoice.target(service, request);
    FeedKind feed =
        result.assessments().isEmpty() ? farm.feed().recognise(source).orElse(null) : null;
    return feed == null
        ? Pages.show(request, "sheet", result)
        : Pages.show(request, "upload/misplaced", new MisplacedFile(feed, UploadView.of(farm)));
  }

  @Post(uri = "/download/{kind}", consumes = MediaType.ALL)
  HttpResponse<byte[]> download(HttpRequest<?> request, String kind, @Body byte[] body)
      throws IOException {
    WorksheetOptions options = Queries.worksheet(request, "file");
    try (Upload upload =
        new Upload(
            Source.of(requireNonNullElse(Pages.parameter(request, "file"), SOURCE), body),
            options)) {
      return Downloads.of(
          "graded",
          kind,
          new AssessmentReport(upload.assess(assessments.assessor()), ControlWords.INSTANCE),
          upload.warnings());
    }
  }
}
