package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;
import org.galeward.service.Service;

/** The metrics, the OpenAPI document, and the Swagger UI that shows it. */
@Controller
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
@Tag(name = "Operations")
@OpenApi.Guarded
final class OperationsController {
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final String SCRIPT = "text/javascript; charset=utf-8";

  private final Service service;
  private final PrometheusMeterRegistry meters;

  OperationsController(Service service, PrometheusMeterRegistry meters) {
    this.service = service;
    this.meters = meters;
  }

  @Get("/prometheus")
  @Operation(summary = "Get the metrics")
  @ApiResponse(
      responseCode = "200",
      description = "Metrics in the Prometheus text format",
      content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(type = "string")))
  HttpResponse<byte[]> getMetrics(HttpRequest<?> request) {
    Scopes.of(service, request, null).scope().requireEveryFarm("The list of metrics");
    return HttpResponse.ok(meters.scrape().getBytes(UTF_8))
        .contentType("text/plain; version=0.0.4; charset=utf-8");
  }

  @Get("/openapi.yaml")
  @Operation(summary = "Get this description of the routes")
  @ApiResponse(
      responseCode = "200",
      description = "The OpenAPI document",
      content = @Content(mediaType = "application/yaml", schema = @Schema(type = "string")))
  HttpResponse<byte[]> getOpenApi() throws IOException {
    String generated = new String(resource("/META-INF/swagger/openapi.yml"), UTF_8);
    return HttpResponse.ok(OpenApiDocument.mended(generated).getBytes(UTF_8))
        .contentType("application/yaml");
  }

  @Hidden
  @Get("/swagger-ui")
  HttpResponse<byte[]> page() throws IOException {
    return file("swagger-ui.html", "text/html; charset=utf-8")
        .header("Content-Security-Policy", PAGE_POLICY);
  }

  @Hidden
  @Get("/swagger-ui/{name}")
  HttpResponse<byte[]> asset(@PathVariable String name) throws IOException {
    return switch (name) {
      case "start.js" -> file("swagger-start.js", SCRIPT);
      case "swagger-ui-bundle.js" -> file(webjar() + name, SCRIPT);
      case "swagger-ui.css" -> file(webjar() + name, "text/css; charset=utf-8");
      case "favicon-32x32.png" -> file(webjar() + name, MediaType.IMAGE_PNG);
      default -> throw new Rejection(HttpStatus.NOT_FOUND, "The Swagger UI has no such file.");
    };
  }

  private static String webjar() throws IOException {
    Properties about = new Properties();
    about.load(
        new ByteArrayInputStream(
            resource("/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
    return "/META-INF/resources/webjars/swagger-ui/" + about.getProperty("version") + "/";
  }

  private static MutableHttpResponse<byte[]> file(String name, String type) throws IOException {
    return HttpResponse.ok(resource(name)).contentType(type);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = OperationsController.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
