package org.galeward.web;

import static java.util.Objects.requireNonNull;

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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Progress;
import org.galeward.http.Exchange;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.output.format.Format;
import org.galeward.output.report.AssessmentReport;
import org.galeward.service.Assessments;
import org.galeward.service.Refusal;
import org.galeward.service.Service;

/** Grades a worksheet that the browser keeps, and posts again with each change. */
@Controller("/assess")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class AssessController {
  private static final String SOURCE = "the worksheet";
  private static final Map<String, String> DOWNLOADS =
      Map.of(
          "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "csv", "text/csv; charset=utf-8",
          "html", "text/html; charset=utf-8");

  private final Assessments assessments;

  AssessController(Service service) {
    assessments = service.assessments();
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    return Pages.show(request, "web/assess.jte");
  }

  @Get("/example")
  HttpResponse<byte[]> example() throws IOException {
    try (InputStream in =
        AssessController.class.getResourceAsStream("/org/galeward/examples/offshore-farm.csv")) {
      return attachment("offshore-farm", "csv", requireNonNull(in).readAllBytes());
    }
  }

  @Post(uri = "/result", consumes = MediaType.ALL)
  HttpResponse<String> result(HttpRequest<?> request, @Body byte[] body) {
    WorksheetOptions reading = Exchange.reading(request);
    Assessor assessor = assessments.assessor();
    return Pages.show(
        request,
        "web/sheet.jte",
        "result",
        SheetResult.of(assessor, Source.of(SOURCE, body), reading),
        "grading",
        assessor.grading());
  }

  @Post(uri = "/download/{kind}", consumes = MediaType.ALL)
  HttpResponse<byte[]> download(HttpRequest<?> request, String kind, @Body byte[] body)
      throws IOException {
    if (!DOWNLOADS.containsKey(kind)) {
      throw new Refusal(404, "There is no such format. Choose xlsx, csv or html.");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Worksheet sheet = Assessments.open(Source.of(SOURCE, body), Exchange.reading(request));
        AssessedSheet assessed = assessments.assessor().assess(sheet, true, Progress.NONE)) {
      Format.valueOf(kind.toUpperCase(Locale.ROOT))
          .write(new AssessmentReport(assessed), out, false);
    }
    return attachment("graded", kind, out.toByteArray());
  }

  private static HttpResponse<byte[]> attachment(String name, String kind, byte[] content) {
    return HttpResponse.ok(content)
        .contentType(requireNonNull(DOWNLOADS.get(kind)))
        .header("Content-Disposition", "attachment; filename=\"" + name + "." + kind + '"');
  }
}
