package org.galeward.web;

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
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Text;
import org.galeward.http.Rejection;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.TrustStudy;
import org.galeward.service.Turbines;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/** The page that shows how far the grades of a turbine, the farm or an assessment hold. */
@Controller("/trust")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class TrustController {
  private static final String TURBINE = "turbine:";
  private static final String IN_FARM = "turbine@";
  private static final String ASSESSMENT = "assessment:";
  private static final Pattern STUDY = Pattern.compile("study:(\\d+):(\\d{1,9})");
  private static final int RECENT = 10;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Service whole;

  TrustController(Service whole) {
    this.whole = whole;
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request, @QueryValue @Nullable String subject) {
    Service service = FarmChoice.scoped(whole, request);
    List<Turbines.Current> turbines =
        service.turbines().all().stream().filter(turbine -> !turbine.modes().isEmpty()).toList();
    Map<String, String> subjects = subjects(service, turbines);
    String chosen =
        subject != null
            ? subject
            : turbines.isEmpty()
                ? subjects.keySet().stream().findFirst().orElse(null)
                : riskiest(turbines);
    List<FailureMode> modes = chosen == null ? List.of() : modes(service, chosen);
    if (chosen != null) {
      subjects.putIfAbsent(chosen, chosen.replaceFirst(":", " "));
    }
    boolean stale = turbines.stream().anyMatch(t -> t.stale() && key(t).equals(chosen));
    TrustStudy trust = modes.isEmpty() ? null : TrustStudy.of(service.ruleBases().active(), modes);
    return Pages.show(request, "trust", new TrustView(subjects, chosen, stale, trust));
  }

  private static Map<String, String> subjects(Service service, List<Turbines.Current> turbines) {
    Map<String, String> subjects = new LinkedHashMap<>();
    for (Turbines.Current turbine : turbines) {
      String name = turbine.name();
      subjects.put(
          key(turbine),
          (name.equals(Turbines.FARM) ? "Farm-wide modes" : "Turbine " + name)
              + (turbine.farm().equals(TurbineId.DEFAULT_FARM) ? "" : ", " + turbine.farm()));
    }
    for (var study : service.studies().list(new Paging(null, Paging.MAX)).items()) {
      subjects.put("study:" + study.study() + ":" + study.number(), "Study: " + study.name());
    }
    for (var stored : service.assessments().list(new Paging(null, RECENT)).items()) {
      subjects.put(
          ASSESSMENT + stored.id(),
          "Assessment of "
              + TIME.format(stored.createdAt())
              + ", "
              + Text.count(stored.modes(), "mode"));
    }
    return subjects;
  }

  private static @Nullable String riskiest(List<Turbines.Current> turbines) {
    return turbines.stream()
        .max(Comparator.comparingDouble(turbine -> turbine.assessments().get(0).risk()))
        .map(turbine -> key(turbine))
        .orElse(null);
  }

  private static List<FailureMode> modes(Service service, String subject) {
    String name = subject.substring(subject.indexOf(':') + 1);
    if (subject.startsWith(TURBINE)) {
      return service.turbines().find(name).modes();
    }
    if (subject.startsWith(IN_FARM) && subject.contains(":")) {
      return service
          .on(subject.substring(IN_FARM.length(), subject.indexOf(':')))
          .turbines()
          .find(name)
          .modes();
    }
    Matcher study = STUDY.matcher(subject);
    if (study.matches()) {
      return service
          .studies()
          .modes(service.studies().find(study.group(1), Integer.valueOf(study.group(2))))
          .modes();
    }
    if (subject.startsWith(ASSESSMENT)) {
      return service.assessments().replay(name).assessments().stream()
          .map(Assessment::mode)
          .toList();
    }
    throw new Rejection(
        HttpStatus.NOT_FOUND, "There is no such subject. Choose one on the Trust page.");
  }

  private static String key(Turbines.Current turbine) {
    return (turbine.farm().equals(TurbineId.DEFAULT_FARM)
            ? TURBINE
            : IN_FARM + turbine.farm() + ":")
        + turbine.name();
  }
}
