package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.Objects;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.http.Scopes;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.method.analysis.FclLint;
import org.galeward.service.Paging;
import org.galeward.service.RuleBaseDraft;
import org.galeward.service.RuleBases;
import org.galeward.service.Service;
import org.jspecify.annotations.Nullable;

/** The page on which judgements are set. It saves and activates through the /v1 routes. */
@Controller("/rules")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class RulesController {
  private static final int VERSIONS = 50;

  private final Service service;

  RulesController(Service service) {
    this.service = service;
  }

  @Get
  HttpResponse<String> page(HttpRequest<?> request) {
    RuleBases ruleBases = Scopes.of(service, request).ruleBases();
    RuleBases.Listed listed = ruleBases.list(new Paging(null, VERSIONS));
    return Pages.show(
        request,
        "rules",
        new RulesView(
            listed.versions().items(),
            stored(ruleBases, listed.active()),
            ModelFile.parse("the model", base(ruleBases))));
  }

  @Get("/preview")
  HttpResponse<String> preview(HttpRequest<?> request, @QueryValue @Nullable String version) {
    RuleBases ruleBases = Scopes.of(service, request).ruleBases();
    return Pages.show(
        request,
        "proposal",
        version == null ? draft(ruleBases, request) : stored(ruleBases, version));
  }

  @Post(uri = "/preview", consumes = MediaType.ALL)
  HttpResponse<String> previewFile(HttpRequest<?> request, @Body byte[] body) {
    RuleBaseDraft draft = RuleBaseDraft.of(Source.of("the file", body));
    return Pages.show(
        request,
        "proposal",
        new RuleBaseProposal(
            Scopes.of(service, request).ruleBases().impact(draft.ruleBase()),
            draft.text(),
            ControlWords.worded(draft.warnings())));
  }

  @Get("/activation")
  HttpResponse<String> activation(HttpRequest<?> request, @QueryValue String version) {
    return Pages.show(
        request, "activation", stored(Scopes.of(service, request, null).ruleBases(), version));
  }

  private static RuleBaseProposal stored(RuleBases ruleBases, String id) {
    RuleBaseImpact impact = ruleBases.impact(id);
    return new RuleBaseProposal(
        impact,
        null,
        impact.after().rules() == null
            ? ControlWords.worded(FclLint.inGrading(impact.after().grader()))
            : List.of());
  }

  /** Returns the model file that the form starts from. A user's own rules have none. */
  private static String base(RuleBases ruleBases) {
    String model = ruleBases.find(ruleBases.active().id()).model();
    return model.isEmpty() ? ModelFile.shippedText() : model;
  }

  private static RuleBaseProposal draft(RuleBases ruleBases, HttpRequest<?> request) {
    WeightsForm form =
        new WeightsForm(
            base(ruleBases),
            name -> Objects.requireNonNullElse(request.getParameters().get(name), ""));
    RuleBaseDraft draft = form.draft();
    return new RuleBaseProposal(
        ruleBases.impact(draft.ruleBase()), draft.text(), form.warnings(draft));
  }
}
