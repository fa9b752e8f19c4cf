package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import org.galeward.http.Rejection;
import org.galeward.http.Scopes;
import org.galeward.service.PastFleet;
import org.galeward.service.Service;
import org.galeward.service.Turbines;

/** The whole fleet, by what needs attention and by grade, and the example farm. */
@Controller
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class FleetController {
  private static final int NEWS = 6;

  private final Service whole;

  FleetController(Service whole) {
    this.whole = whole;
  }

  @Get("/")
  HttpResponse<String> firstScreen(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    AttentionView view = attention(service, AsOf.of(request));
    return view.turbines().isEmpty() && !view.asOf().isPast()
        ? Pages.show(request, "welcome", !service.turbines().all().isEmpty())
        : Pages.show(request, "attention", view);
  }

  @Get("/turbines")
  HttpResponse<String> turbines(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    return Pages.show(request, "turbines", attention(service, AsOf.of(request)));
  }

  private static AttentionView attention(Service service, AsOf asOf) {
    List<String> madeUp = service.example().turbines();
    if (asOf.isPast()) {
      PastFleet past = service.lookback().asOf(asOf.end());
      return new AttentionView(
          asOf, past.at(), past.at(), past.jobs(), past.tiles(), List.of(), madeUp);
    }
    return new AttentionView(
        asOf,
        service.now(),
        service.turbines().present(),
        service.jobs().live(),
        service.turbines().tiles(),
        ChangeView.of(service.turbines().news(NEWS), ModeView.tones(service)),
        madeUp);
  }

  @Get("/grades")
  HttpResponse<String> grades(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    AsOf asOf = AsOf.of(request);
    List<Turbines.Current> turbines =
        asOf.isPast() ? service.lookback().asOf(asOf.end()).turbines() : service.turbines().all();
    return Pages.show(request, "grades", GradesView.of(turbines, ModeView.tones(service), asOf));
  }

  @Post(value = "/example", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> loadExample(HttpRequest<?> request) {
    if (!Scopes.of(whole, request, null).example().load()) {
      throw new Rejection(
          HttpStatus.CONFLICT,
          "The fleet has data already. The example loads only into an empty one.");
    }
    return HttpResponse.noContent();
  }

  @Post(value = "/example/removal", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> removeExample(HttpRequest<?> request) {
    Scopes.of(whole, request, null).example().remove();
    return HttpResponse.noContent();
  }
}
