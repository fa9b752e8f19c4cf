package org.galeward.web;

import io.micronaut.http.HttpParameters;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/** Why a mode has its grade, and what other scores would give. */
@Controller("/why")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class WhyController {
  private static final Scores MIDDLING = new Scores(5, 5, 5);

  private final Service whole;

  WhyController(Service whole) {
    this.whole = whole;
  }

  @Get
  HttpResponse<String> page(
      HttpRequest<?> request,
      @QueryValue @Nullable Integer revision,
      @QueryValue(defaultValue = "0") int position) {
    Service service = FarmChoice.scoped(whole, request);
    Stream<Section.Link> studies =
        service.studies().list(new Paging(null, Paging.MAX)).items().stream()
            .map(study -> new Section.Link(StudyView.why(study, 0), "Study: " + study.name()));
    Stream<Section.Link> turbines =
        service.turbines().tiles().stream()
            .map(tile -> new TurbineId(tile.farm(), tile.name()))
            .map(id -> new Section.Link(ModeSource.link(id, ""), "Fleet: " + ModeSource.title(id)));
    return Pages.show(
        request,
        "why",
        explain(
            request,
            source(service, request, revision, position),
            Stream.concat(studies, turbines).toList()));
  }

  @Get("/part")
  HttpResponse<String> part(
      HttpRequest<?> request,
      @QueryValue @Nullable Integer revision,
      @QueryValue(defaultValue = "0") int position) {
    return Pages.show(
        request,
        "reasoning",
        explain(
            request,
            source(FarmChoice.scoped(whole, request), request, revision, position),
            List.of()));
  }

  private static ModeSource source(
      Service service, HttpRequest<?> request, @Nullable Integer revision, int position) {
    String study = Pages.parameter(request, "study");
    String turbine = request.getParameters().get("turbine");
    Assessor assessor = service.assessments().assessor();
    if (study != null) {
      return ModeSource.ofStudy(
          service.studies(), service.studies().find(study, revision), position);
    }
    return turbine == null
        ? ModeSource.ofAddress(assessor)
        : ModeSource.ofTurbine(
            assessor,
            service.turbines().find(turbine),
            Objects.toString(request.getParameters().get("id"), ""));
  }

  private static WhyView explain(
      HttpRequest<?> request, ModeSource source, List<Section.Link> elsewhere) {
    HttpParameters query = request.getParameters();
    FailureMode stored = source.stored();
    FailureMode mode =
        stored != null
            ? stored.withScores(scores(query, stored.scores()))
            : new FailureMode(
                Objects.toString(query.get("id"), ""),
                null,
                query.get("assembly"),
                query.get("failureMode"),
                scores(query, MIDDLING));
    try {
      return new WhyView(
          mode,
          stored,
          Explanation.of(source.assessor(), mode, source.others()),
          List.of(),
          source,
          elsewhere);
    } catch (InputException e) {
      return new WhyView(mode, stored, null, ControlWords.worded(e.problems()), source, elsewhere);
    }
  }

  private static Scores scores(HttpParameters query, Scores given) {
    Scores scores = given;
    for (Factor factor : Factor.ALL) {
      String text = query.get(factor.key());
      if (text != null) {
        double score = Numbers.parse(text);
        if (!Scores.isScore(score)) {
          throw new InputException(
              "the address",
              factor.key() + " is " + Text.quote(text) + ", but must be a number from 1 to 10.",
              "Correct the score.");
        }
        scores = scores.with(factor, score);
      }
    }
    return scores;
  }
}
