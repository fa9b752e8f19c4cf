package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.galeward.service.Service;
import org.galeward.service.TurbineFeed;

@Controller("/v1/scada")
@Secured("writer")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "SCADA")
class ScadaController {
  private final TurbineFeed feed;

  ScadaController(Service service) {
    feed = service.feed();
  }

  @Post(uri = "/events", consumes = MediaType.ALL)
  @Operation(summary = "Store a batch of turbines' events, and rescore the fleet")
  @TakesTurbineData
  HttpResponse<byte[]> events(HttpRequest<?> request, @Body byte[] body) {
    return Exchange.respond(feed.events(Exchange.caller(request), body, query(request)));
  }

  @Post(uri = "/signals", consumes = MediaType.ALL)
  @Operation(summary = "Store a batch of turbines' signals, and rescore the fleet")
  @TakesTurbineData
  HttpResponse<byte[]> signals(HttpRequest<?> request, @Body byte[] body) {
    return Exchange.respond(feed.signals(Exchange.caller(request), body, query(request)));
  }

  private static TurbineFeed.Query query(HttpRequest<?> request) {
    Exchange.allowOnly(request, List.of("zone", "dates", "turbine"));
    var query = request.getParameters();
    String zone = query.get("zone");
    // In a query, the plus of +01:00 arrives as a space.
    return new TurbineFeed.Query(
        zone == null ? null : zone.replace(' ', '+'), query.get("dates"), query.get("turbine"));
  }
}
