package org.galeward.web;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.net.URI;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.service.Jobs;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.StoredJob;

/** The jobs, one by one and by visit. Their forms post to the API. */
@Controller
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class JobsController {
  private static final int PAGE = 100;

  private final Service whole;

  JobsController(Service whole) {
    this.whole = whole;
  }

  @Get("/jobs")
  HttpResponse<String> list(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    Jobs.Filter filter = new Jobs.Filter(selection(request), Pages.parameter(request, "turbine"));
    Paging.Slice<StoredJob> page =
        service.jobs().list(filter, new Paging(Pages.parameter(request, "cursor"), PAGE));
    return Pages.show(
        request,
        "jobs",
        new JobList(
            service.scope().chosen(),
            filter,
            JobView.of(page.items(), service.now(), AsOf.NOW),
            page.next(),
            Pages.turbines(service)));
  }

  private static Jobs.Selection selection(HttpRequest<?> request) {
    String state = requireNonNullElse(Pages.parameter(request, "state"), "");
    return Stream.of(Jobs.Selection.values())
        .filter(selection -> JobList.key(selection).equals(state))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "the address",
                    Text.quote(state) + " is no state of a job.",
                    "Choose open, acknowledged, closed or all."));
  }

  @Get("/jobs/{id}")
  HttpResponse<String> job(HttpRequest<?> request, String id) {
    // A link to a job works wherever the switch stands.
    return Pages.show(
        request, "job", JobPage.of(FarmChoice.scoped(whole, request).everyFarm(), id));
  }

  @Get("/visit")
  HttpResponse<String> visit(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    String turbine = Pages.parameter(request, "turbine");
    return turbine == null
        ? HttpResponse.seeOther(URI.create("/"))
        : Pages.show(request, "visit", VisitSheet.of(service, turbine));
  }

  @Get("/outcomes")
  HttpResponse<String> outcomes(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    return Pages.show(
        request, "outcomes", new OutcomesView(service.jobs().outcomes(), new ModeTitles(service)));
  }
}
