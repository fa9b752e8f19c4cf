package org.galeward.web;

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
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.StoppageTable;

/** What has happened to the fleet: its alerts, its stoppages and their downtime. */
@Controller
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class HistoryController {
  private static final int PAGE = 100;

  private final Service whole;

  HistoryController(Service whole) {
    this.whole = whole;
  }

  @Get("/alerts")
  HttpResponse<String> alerts(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    ListScope scope = ListScope.of(request);
    return Pages.show(
        request,
        "alerts",
        new ScopedList<>(
            scope,
            AlertView.of(service, scope.turbine(), AsOf.NOW),
            null,
            Pages.turbines(service)));
  }

  @Get("/downtime")
  HttpResponse<String> downtime(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    return Pages.show(request, "downtime", DowntimeView.of(service, ListScope.of(request)));
  }

  @Get("/stoppages")
  HttpResponse<String> stoppages(HttpRequest<?> request) {
    Service service = FarmChoice.scoped(whole, request);
    ListScope scope = ListScope.of(request);
    Paging.Slice<StoppageTable.Entry> page =
        service
            .downtime()
            .stoppages(
                scope.turbine(),
                scope.period(),
                new Paging(Pages.parameter(request, "cursor"), PAGE));
    return Pages.show(
        request,
        "stoppages",
        new ScopedList<>(
            scope,
            StoppageView.of(page.items(), new ModeTitles(service)),
            page.next(),
            Pages.turbines(service)));
  }
}
