package org.galeward.web;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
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
import org.galeward.http.Rejection;
import org.galeward.input.config.CatalogueFile;
import org.galeward.service.Paging;
import org.galeward.service.Service;

/** The farms, their catalogues and what was corrected. Their forms post to the API. */
@Controller
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class FarmsController {
  private static final int PAGE = 100;
  private final Service whole;

  FarmsController(Service whole) {
    this.whole = whole;
  }

  @Get("/farms")
  HttpResponse<String> farms(HttpRequest<?> request) {
    return Pages.show(
        request, "farms", FarmChoice.scoped(whole, request).everyFarm().farms().list());
  }

  /** Sets the farm switch, and goes back to one of the sections' pages. */
  @Get("/farms/switch")
  HttpResponse<String> choose(HttpRequest<?> request) {
    String back =
        Stream.of(Section.values())
            .flatMap(section -> section.tabs().stream())
            .map(Section.Link::path)
            .filter(path -> path.equals(Pages.parameter(request, "back")))
            .findAny()
            .orElse("/");
    return HttpResponse.<String>seeOther(URI.create(back))
        .cookie(FarmChoice.remembering(requireNonNullElse(Pages.parameter(request, "farm"), "")));
  }

  @Get("/catalogue")
  HttpResponse<String> catalogue(HttpRequest<?> request) {
    Service service = FarmChoice.target(whole, request);
    String shipped = Pages.parameter(request, "shipped");
    String text =
        shipped == null
            ? usual(service)
            : CatalogueFile.shippedText(shipped)
                .orElseThrow(
                    () -> new Rejection(HttpStatus.NOT_FOUND, "No such catalogue is shipped."));
    return Pages.show(
        request, "catalogue", new CatalogueView(text, shipped, CatalogueFile.SHIPPED));
  }

  @Get("/audit")
  HttpResponse<String> audit(HttpRequest<?> request) {
    return Pages.show(
        request,
        "audit",
        FarmChoice.scoped(whole, request)
            .corrections()
            .audit(new Paging(Pages.parameter(request, "cursor"), PAGE)));
  }

  private static String usual(Service farm) {
    return farm.farms().exists()
        ? farm.farms().catalogue()
        : requireNonNullElse(farm.settings().catalogueText(), "");
  }
}
