package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.galeward.http.Scopes;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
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
  private static final int VERSIONS = 200;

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
        new RulesView(listed.versions().items(), stored(ruleBases, listed.active())));
  }

  @Get("/preview")
  HttpResponse<String> preview(HttpRequest<?> request, @QueryValue @Nullable String version) {
    RuleBases ruleBases = Scopes.of(service, request).ruleBases();
    return Pages.show(
        request,
        "proposal",
        version == null ? draft(ruleBases, request) : stored(ruleBases, version));
  }

  private static RuleBaseProposal stored(RuleBases ruleBases, String id) {
    return new RuleBaseProposal(ruleBases.impact(id), null, List.of());
  }

  private static RuleBaseProposal draft(RuleBases ruleBases, HttpRequest<?> request) {
    UnaryOperator<String> field =
        name -> Objects.requireNonNullElse(request.getParameters().get(name), "");
    Map<String, String> judgements = new LinkedHashMap<>();
    JudgementPair.ALL.stream()
        .map(pair -> pair.judgement(field.apply(pair.key())))
        .forEach(entry -> judgements.put(entry.getKey(), entry.getValue()));
    String text =
        ModelFile.rejudged(
            ruleBases.find(ruleBases.active().id()).model(), judgements, field.apply("inference"));
    RuleBaseDraft draft = RuleBaseDraft.of(Source.of("the judgements", text.getBytes(UTF_8)));
    return new RuleBaseProposal(
        ruleBases.impact(draft.ruleBase()), text, ControlWords.worded(draft.warnings()));
  }
}
