package org.galeward.http;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.info.License;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;

/** The head of the OpenAPI document. The build generates the rest from the controllers. */
@OpenAPIDefinition(
    info =
        @Info(
            title = "Galeward",
            version = "1",
            description =
                "Grades the failure modes of a wind farm, and keeps the history. Errors are RFC 9457 problem documents.",
            license = @License(name = "Apache-2.0")),
    security = @SecurityRequirement(name = "token"))
@SecurityScheme(
    name = "token",
    type = SecuritySchemeType.HTTP,
    scheme = "bearer",
    description = "A secret from galeward token create. None is needed until the first is created.")
final class OpenApiHead {
  private OpenApiHead() {}
}
