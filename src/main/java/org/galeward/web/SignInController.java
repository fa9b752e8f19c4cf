package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.rules.SecurityRule;
import io.swagger.v3.oas.annotations.Hidden;
import java.net.URI;
import java.net.URLDecoder;
import org.galeward.http.TokenCache;

@Controller
@Hidden
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class SignInController {
  private final TokenCache tokens;
  private final Sessions sessions;

  SignInController(TokenCache tokens, Sessions sessions) {
    this.tokens = tokens;
    this.sessions = sessions;
  }

  @Get("/sign-in")
  HttpResponse<?> form(HttpRequest<?> request) {
    return tokens.local().isPresent()
        ? HttpResponse.seeOther(URI.create("/"))
        : Pages.show(request, "signIn");
  }

  @Post(uri = "/sign-in", consumes = MediaType.ALL)
  HttpResponse<?> signIn(HttpRequest<?> request, @Body byte[] body) {
    Authentication holder = tokens.bySecret(field(body, "token")).join().orElse(null);
    return holder == null
        ? Pages.show(
                request, "signIn", "That is not a live token. Check that you copied all of it.")
            .status(HttpStatus.UNAUTHORIZED)
        : HttpResponse.seeOther(URI.create("/")).cookie(sessions.open(request, holder));
  }

  @Post(uri = "/sign-out", consumes = MediaType.ALL)
  HttpResponse<?> signOut(HttpRequest<?> request, @Body byte[] body) {
    return HttpResponse.seeOther(URI.create("/sign-in"))
        .cookie(sessions.close(request, field(body, "csrf")));
  }

  /** Returns the one field of a form, or nothing if the body is anything else. */
  private static String field(byte[] body, String name) {
    String form = new String(body, UTF_8);
    try {
      return form.startsWith(name + "=")
          ? URLDecoder.decode(form.substring(name.length() + 1), UTF_8).strip()
          : "";
    } catch (IllegalArgumentException e) {
      return "";
    }
  }
}
