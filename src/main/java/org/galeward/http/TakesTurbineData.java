package org.galeward.http;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Describes, for OpenAPI, a route whose body is a batch of turbine data. */
@Target(ElementType.METHOD)
@RequestBody(
    description = "Rows as JSON, CSV, gzip or XLSX, in the catalogue's layout or the plain one.",
    content = {
      @Content(mediaType = "application/json", schema = @Schema(type = "object")),
      @Content(mediaType = "text/csv", schema = @Schema(type = "string")),
      @Content(
          mediaType = "application/octet-stream",
          schema = @Schema(type = "string", format = "binary"))
    })
@Parameter(
    name = "zone",
    in = ParameterIn.QUERY,
    description = "The zone of times that name none.",
    schema = @Schema(type = "string"))
@Parameter(
    name = "dates",
    in = ParameterIn.QUERY,
    description = "day-first or month-first.",
    schema = @Schema(type = "string"))
@Parameter(
    name = "turbine",
    in = ParameterIn.QUERY,
    description = "For a body that names none.",
    schema = @Schema(type = "string"))
@Parameter(
    name = "Idempotency-Key",
    in = ParameterIn.HEADER,
    description = "A repeat gets the first answer.",
    schema = @Schema(type = "string"))
@interface TakesTurbineData {}
