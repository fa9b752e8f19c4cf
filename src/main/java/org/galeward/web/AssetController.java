package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.Map;
import org.galeward.http.Rejection;
import org.galeward.output.format.Asset;
import org.galeward.plumbing.Sha256;

/** The style and scripts, which hold no data and which the sign-in page needs too. */
@Controller("/assets")
@Hidden
@Secured(SecurityRule.IS_ANONYMOUS)
@Produces(MediaType.ALL)
final class AssetController {
  private record File(String type, String text, String tag) {
    static File of(String type, Asset asset) {
      String text = asset.text();
      return new File(
          type + "; charset=utf-8",
          text,
          '"' + Sha256.hex(text.getBytes(UTF_8)).substring(0, 16) + '"');
    }
  }

  private final Map<String, File> files =
      Map.of(
          "galeward.css", File.of("text/css", Asset.STYLE),
          "echarts.js", File.of("text/javascript", Asset.CHARTS),
          "galeward.js", File.of("text/javascript", Asset.SCRIPT),
          "pages.js", File.of("text/javascript", Asset.PAGES));

  @Get("/{name}")
  HttpResponse<String> file(HttpRequest<?> request, String name) {
    File file = files.get(name);
    if (file == null) {
      throw new Rejection(HttpStatus.NOT_FOUND, "There is no such file.");
    }
    MutableHttpResponse<String> response =
        file.tag().equals(request.getHeaders().get("If-None-Match"))
            ? HttpResponse.notModified()
            : HttpResponse.ok(file.text()).contentType(file.type());
    return response.header("ETag", file.tag()).header("Cache-Control", "no-cache");
  }
}
