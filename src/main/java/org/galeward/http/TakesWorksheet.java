package org.galeward.http;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Describes, for OpenAPI, a route whose body is a worksheet. */
@Target(ElementType.METHOD)
@RequestBody(
    description = "Failure modes as JSON, CSV or XLSX. The content decides the format.",
    content = {
      @Content(
          mediaType = "application/json",
          schema =
              @Schema(
                  type = "object",
                  example =
                      "{\"failureModes\": [{\"id\": \"FM5\", \"turbine\": \"T01\", \"severity\": 9, \"occurrence\": 7, \"detection\": 1}]}")),
      @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
      @Content(
          mediaType = "application/octet-stream",
          schema = @Schema(type = "string", format = "binary"))
    })
@Parameter(
    name = "sheet",
    in = ParameterIn.QUERY,
    description = "A sheet's name or number.",
    schema = @Schema(type = "string"))
@Parameter(
    name = "column",
    in = ParameterIn.QUERY,
    description = "ROLE=NAME; may be repeated.",
    schema = @Schema(type = "string"))
@Parameter(
    name = "scale",
    in = ParameterIn.QUERY,
    description = "The sheet's scale, such as 1-5.",
    schema = @Schema(type = "string"))
@Parameter(name = "fillDown", in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
@Parameter(name = "skipInvalid", in = ParameterIn.QUERY, schema = @Schema(type = "boolean"))
@interface TakesWorksheet {}
