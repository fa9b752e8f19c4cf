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
import java.util.concurrent.ConcurrentHashMap;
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
    static File of(String type, String text) {
      return new File(
          type + "; charset=utf-8",
          text,
          '"' + Sha256.hex(text.getBytes(UTF_8)).substring(0, 16) + '"');
    }
  }

  private static final String SCRIPT = "text/javascript";

  private final Map<String, File> files =
      new ConcurrentHashMap<>(
          Map.of(
              "galeward.css", File.of("text/css", Asset.STYLE.text() + Asset.PAGE_STYLE.text()),
              "echarts.js", File.of(SCRIPT, Asset.CHARTS.text()),
              "galeward.js", File.of(SCRIPT, Asset.PAGE_SCRIPT.text())));

  @Get("/{+name}")
  HttpResponse<String> file(HttpRequest<?> request, String name) {
    File file =
        files.computeIfAbsent(
            name, key -> Asset.script(key).map(text -> File.of(SCRIPT, text)).orElse(null));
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
