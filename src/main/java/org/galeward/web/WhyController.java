package org.galeward.web;

import io.micronaut.http.HttpParameters;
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
import java.util.List;
import java.util.Objects;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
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
  HttpResponse<String> page(HttpRequest<?> request) {
    return show(request, "why");
  }

  @Get("/part")
  HttpResponse<String> part(HttpRequest<?> request) {
    return show(request, "reasoning");
  }

  private HttpResponse<String> show(HttpRequest<?> request, String template) {
    Service service = FarmChoice.scoped(whole, request);
    HttpParameters query = request.getParameters();
    String turbine = query.get("turbine");
    String id = Objects.toString(query.get("id"), "");
    if (turbine == null) {
      FailureMode given =
          new FailureMode(
              id, null, query.get("assembly"), query.get("failureMode"), scores(query, MIDDLING));
      return Pages.show(request, template, explain(given, null, List.of()));
    }
    Turbines.Current current = service.turbines().find(turbine);
    FailureMode stored = current.mode(id);
    List<FailureMode> others =
        current.modes().stream().filter(mode -> !mode.id().equals(id)).toList();
    return Pages.show(
        request,
        template,
        explain(stored.withScores(scores(query, stored.scores())), stored, others));
  }

  private WhyView explain(
      FailureMode mode, @Nullable FailureMode stored, List<FailureMode> others) {
    try {
      return new WhyView(
          mode, stored, Explanation.of(whole.assessments().assessor(), mode, others), List.of());
    } catch (InputException e) {
      return new WhyView(mode, stored, null, ControlWords.worded(e.problems()));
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
