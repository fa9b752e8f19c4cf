package org.galeward.web;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.galeward.fmea.Problem;
import org.galeward.http.Rejection;
import org.galeward.output.document.Report;
import org.galeward.output.document.Warnings;
import org.galeward.output.format.Format;

/** Answers with a file to save. */
final class Downloads {
  private static final Map<String, String> TYPES =
      Map.of(
          "xlsx",
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "csv",
          "text/csv; charset=utf-8",
          "html",
          "text/html; charset=utf-8");

  private Downloads() {}

  static HttpResponse<byte[]> of(String name, String kind, Report report, List<Problem> warnings)
      throws IOException {
    if (!TYPES.containsKey(kind)) {
      throw new Rejection(
          HttpStatus.NOT_FOUND, "There is no such format. Choose xlsx, csv or html.");
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Format.valueOf(kind.toUpperCase(Locale.ROOT)).write(report, Warnings.of(warnings), out, false);
    return attachment(name, kind, out.toByteArray());
  }

  /** The name must be none of a user's text. */
  static HttpResponse<byte[]> attachment(String name, String kind, byte[] content) {
    return HttpResponse.ok(content)
        .contentType(requireNonNull(TYPES.get(kind)))
        .header("Content-Disposition", "attachment; filename=\"" + name + "." + kind + '"');
  }
}
