package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;

/** What the pages' words mean, and where the manual is. */
@Controller("/help")
@Hidden
@Secured("reader")
@Produces(MediaType.ALL)
final class HelpController {
  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    return Pages.show(request, "help");
  }
}
