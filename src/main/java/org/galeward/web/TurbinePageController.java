package org.galeward.web;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.fmea.Text;
import org.galeward.http.Rejection;
import org.galeward.scada.events.Period;
import org.galeward.service.Jobs;
import org.galeward.service.Paging;
import org.galeward.service.PastFleet;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.jspecify.annotations.Nullable;

/** One turbine, as it is or as of a day. */
@Controller("/turbine")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class TurbinePageController {
  private static final int STOPPAGES = 8;
  private static final int CHANGES = 200;

  private final Service whole;

  TurbinePageController(Service whole) {
    this.whole = whole;
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    String name = Pages.parameter(request, "name");
    if (name == null) {
      return HttpResponse.seeOther(URI.create("/"));
    }
    AsOf asOf = AsOf.of(request);
    Service service = ofTurbine(request, name);
    Turbines.Current turbine = turbine(service, name, asOf);
    Map<String, String> tones = ModeView.tones(service);
    List<ModeView> modes = ModeView.of(turbine, tones);
    List<AlertView> alerts = AlertView.of(service, name, asOf);
    String wanted =
        requireNonNullElse(
            Pages.parameter(request, "mode"), alerts.isEmpty() ? "" : alerts.get(0).alert().mode());
    ModeView charted =
        modes.stream()
            .filter(ModeView::watched)
            .min(
                comparing((ModeView mode) -> !mode.mode().id().equals(wanted))
                    .thenComparing(mode -> !mode.inAlert()))
            .orElse(null);
    Period until = new ListScope(null, name, null, asOf.day()).period();
    return Pages.show(
        request,
        "turbine",
        new TurbineView(
            turbine,
            dataEnd(service, turbine),
            asOf,
            jobs(service, name, asOf),
            modes,
            charted,
            charted == null ? null : signals(service, request, turbine, charted, asOf),
            alerts,
            StoppageView.of(
                service.downtime().stoppages(name, until, new Paging(null, STOPPAGES)).items(),
                new ModeTitles(service)),
            asOf.isPast()
                ? List.of()
                : ChangeView.of(
                    service.turbines().history(name, new Paging(null, CHANGES)).items(), tones),
            service.example().turbines().contains(name)));
  }

  /** The chart runs all of the turbine's data again, so the page loads it afterwards. */
  @Get("/risks")
  HttpResponse<String> risks(HttpRequest<?> request, @QueryValue String name) {
    AsOf asOf = AsOf.of(request);
    Service service = ofTurbine(request, name);
    return Pages.show(
        request, "turbine/risks", RiskLine.of(service, turbine(service, name, asOf), asOf));
  }

  @Get("/corrections")
  HttpResponse<String> corrections(HttpRequest<?> request, @QueryValue String name) {
    return Pages.show(request, "corrections", ofTurbine(request, name).turbines().find(name));
  }

  private Service ofTurbine(HttpRequest<?> request, String name) {
    Service service = FarmChoice.scoped(whole, request);
    return service.on(service.turbines().find(name).farm());
  }

  private static Turbines.Current turbine(Service service, String name, AsOf asOf) {
    if (!asOf.isPast()) {
      return service.turbines().find(name);
    }
    return service.lookback().asOf(asOf.end()).turbines().stream()
        .filter(turbine -> turbine.name().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new Rejection(
                    HttpStatus.NOT_FOUND,
                    "No turbine " + Text.quote(name) + " had sent data by " + asOf.words() + "."));
  }

  private static @Nullable Instant dataEnd(Service service, Turbines.Current turbine) {
    return Days.dataEnd(turbine.dataAt(), service.turbines().present());
  }

  private static List<JobView> jobs(Service service, String name, AsOf asOf) {
    if (!asOf.isPast()) {
      return JobView.of(
          service.jobs().all(new Jobs.Filter(Jobs.Selection.NOT_CLOSED, name)),
          service.now(),
          asOf);
    }
    PastFleet past = service.lookback().asOf(asOf.end());
    return JobView.of(
        past.jobs().stream().filter(job -> job.turbine().equals(name)).toList(), past.at(), asOf);
  }

  /** An alert's link names its signal and its days. */
  private static @Nullable SignalsView signals(
      Service service, HttpRequest<?> request, Turbines.Current turbine, ModeView mode, AsOf asOf) {
    LocalDate since = Days.parameter(request, "since");
    LocalDate to =
        Stream.of(Days.parameter(request, "to"), asOf.day())
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null);
    SignalsView signals =
        SignalsView.of(
            turbine.id(),
            dataEnd(service, turbine),
            mode.mode(),
            since == null ? mode.health().since() : Days.start(since),
            to);
    String signal = Pages.parameter(request, "signal");
    return signals == null || signal == null ? signals : signals.showing(signal);
  }
}
