package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.http.Rejection;
import org.galeward.output.format.Html;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.TurbineTable;
import org.jspecify.annotations.Nullable;

/** The fleet, each turbine, and the example farm. */
@Controller
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class FleetController {
  private static final int RECENT = 8;

  private final Service service;

  FleetController(Service service) {
    this.service = service;
  }

  private Map<String, String> tones() {
    return service.ruleBases().active().grader().grades().stream()
        .collect(Collectors.toMap(Grade::name, Html::tone));
  }

  @Get("/")
  HttpResponse<String> fleet(HttpRequest<?> request) {
    Map<String, String> tones = tones();
    List<Turbines.Current> turbines = service.turbines().all();
    List<FailureMode> modes =
        turbines.stream().flatMap(turbine -> turbine.modes().stream()).toList();
    List<ChangeView> changes = ChangeView.of(service.turbines().news(RECENT), tones);
    return Pages.show(
        request,
        "fleet",
        FleetView.of(
            turbines,
            tones,
            service.assessments().assessor().jobs(modes),
            changes,
            service.example().turbines()));
  }

  @Get("/turbine")
  HttpResponse<String> turbine(HttpRequest<?> request, @QueryValue @Nullable String name) {
    if (name == null || name.equals(Turbines.FARM)) {
      return HttpResponse.seeOther(URI.create("/"));
    }
    Map<String, String> tones = tones();
    Turbines.Current turbine = service.turbines().find(name);
    Paging.Slice<TurbineTable.Change> history =
        service.turbines().history(name, new Paging(null, Paging.MAX));
    return Pages.show(
        request,
        "turbine",
        new TurbineView(
            turbine,
            ModeView.of(turbine, tones),
            ChangeView.of(history.items(), tones),
            history.next() != null,
            service.example().turbines().contains(name)));
  }

  @Post(value = "/example", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> loadExample() {
    if (!service.example().load()) {
      throw new Rejection(
          HttpStatus.CONFLICT,
          "The fleet has data already. The example loads only into an empty one.");
    }
    return HttpResponse.noContent();
  }

  @Post(value = "/example/removal", consumes = MediaType.ALL)
  @Secured("writer")
  HttpResponse<String> removeExample() {
    service.example().remove();
    return HttpResponse.noContent();
  }
}
