package org.galeward.http;

import io.micronaut.http.MediaType;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.info.License;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.galeward.json.ProblemDocumentJson;

/**
 * What several routes say of themselves in OpenAPI. The build generates the document from the
 * controllers and their records, and takes what is referred to here from src/main/openapi.
 */
@OpenAPIDefinition(
    info =
        @Info(
            title = "Galeward",
            version = "1",
            description =
                "Grades the failure modes of a wind farm, and keeps the history. Errors are RFC 9457 problem documents. A field without a value is left out. Every answer has an X-Request-Id, which is the request's own if that had one.",
            license = @License(name = "Apache-2.0")),
    security = @SecurityRequirement(name = "token"))
final class OpenApi {
  private OpenApi() {}

  /** The failures that any route may answer with. */
  @Target(ElementType.TYPE)
  @ApiResponse(responseCode = "400", ref = "#/components/responses/BadRequest")
  @ApiResponse(responseCode = "401", ref = "#/components/responses/Unauthorized")
  @ApiResponse(responseCode = "403", ref = "#/components/responses/Forbidden")
  @ApiResponse(responseCode = "406", ref = "#/components/responses/NotAcceptable")
  @ApiResponse(responseCode = "429", ref = "#/components/responses/TooManyRequests")
  @ApiResponse(responseCode = "503", ref = "#/components/responses/Unavailable")
  @ApiResponse(
      responseCode = "500",
      description = "A fault in Galeward. Its log has the cause.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON_PROBLEM,
              schema = @Schema(implementation = ProblemDocumentJson.class)))
  @interface Guarded {}

  @Target(ElementType.METHOD)
  @Parameter(name = "cursor", ref = "#/components/parameters/cursor")
  @Parameter(name = "limit", ref = "#/components/parameters/limit")
  @interface Paged {}

  @Target(ElementType.METHOD)
  @Parameter(name = "farm", ref = "#/components/parameters/farm")
  @ApiResponse(responseCode = "404", ref = "#/components/responses/NotFound")
  @interface SpansFarms {}

  @Target(ElementType.METHOD)
  @Parameter(name = "farm", ref = "#/components/parameters/farm")
  @ApiResponse(responseCode = "404", ref = "#/components/responses/NotFound")
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  @interface NamesTurbine {}

  @Target(ElementType.METHOD)
  @Parameter(name = "dryRun", ref = "#/components/parameters/dryRun")
  @interface MayBeTried {}

  @Target(ElementType.METHOD)
  @ApiResponse(responseCode = "413", ref = "#/components/responses/TooLarge")
  @ApiResponse(responseCode = "415", ref = "#/components/responses/UnknownEncoding")
  @interface TakesBody {}

  @Target(ElementType.METHOD)
  @ApiResponse(responseCode = "404", ref = "#/components/responses/NotFound")
  @interface MayBeMissing {}

  @Target(ElementType.METHOD)
  @Parameter(name = "from", ref = "#/components/parameters/from")
  @Parameter(name = "to", ref = "#/components/parameters/to")
  @interface TakesPeriod {}

  @Target(ElementType.METHOD)
  @ApiResponse(responseCode = "409", ref = "#/components/responses/WrongState")
  @ApiResponse(responseCode = "413", ref = "#/components/responses/TooLarge")
  @ApiResponse(responseCode = "415", ref = "#/components/responses/UnknownEncoding")
  @interface ChangesJob {}

  @Target(ElementType.METHOD)
  @Parameter(name = "Idempotency-Key", ref = "#/components/parameters/idempotencyKey")
  @ApiResponse(responseCode = "422", ref = "#/components/responses/KeyReused")
  @interface Idempotent {}

  @Target(ElementType.METHOD)
  @RequestBody(ref = "#/components/requestBodies/Worksheet")
  @Parameter(name = "farm", ref = "#/components/parameters/newFarm")
  @Parameter(name = "sheet", ref = "#/components/parameters/sheet")
  @Parameter(name = "column", ref = "#/components/parameters/column")
  @Parameter(name = "scale", ref = "#/components/parameters/scale")
  @Parameter(name = "assume", ref = "#/components/parameters/assume")
  @Parameter(name = "experts", ref = "#/components/parameters/experts")
  @Parameter(name = "fillDown", ref = "#/components/parameters/fillDown")
  @Parameter(name = "skipInvalid", ref = "#/components/parameters/skipInvalid")
  @ApiResponse(responseCode = "413", ref = "#/components/responses/TooLarge")
  @ApiResponse(responseCode = "415", ref = "#/components/responses/UnknownEncoding")
  @interface TakesWorksheet {}

  @Target(ElementType.METHOD)
  @Parameter(name = "farm", ref = "#/components/parameters/newFarm")
  @Parameter(name = "replace", ref = "#/components/parameters/replace")
  @Parameter(name = "dryRun", ref = "#/components/parameters/dryRun")
  @ApiResponse(responseCode = "409", ref = "#/components/responses/Conflict")
  @Parameter(name = "zone", ref = "#/components/parameters/zone")
  @Parameter(name = "dates", ref = "#/components/parameters/dates")
  @Parameter(name = "turbine", ref = "#/components/parameters/turbine")
  @ApiResponse(responseCode = "413", ref = "#/components/responses/TooLarge")
  @ApiResponse(responseCode = "415", ref = "#/components/responses/UnknownEncoding")
  @interface TakesTurbineData {}
}
