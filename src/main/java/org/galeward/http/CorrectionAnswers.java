package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import java.util.function.BiFunction;
import org.galeward.json.AuditJson;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Correction;
import org.galeward.service.DryRun;
import org.galeward.service.Service;
import org.galeward.service.store.AuditTable;
import org.galeward.service.store.StoredJob;
import org.jspecify.annotations.Nullable;

/** Makes a correction, or with {@code dryRun} only tries it, and answers. */
final class CorrectionAnswers {
  private CorrectionAnswers() {}

  static HttpResponse<AuditJson.Made> of(
      Service scoped,
      HttpRequest<?> request,
      byte[] body,
      Correction<AuditTable.Entry> correction) {
    String route = request.getMethodName() + " " + request.getUri();
    return of(
        scoped,
        request,
        route,
        body,
        correction,
        (entry, effects) -> new AuditJson.Made(document(entry), effects != null, effects));
  }

  static <R, J> HttpResponse<J> of(
      Service scoped,
      HttpRequest<?> request,
      String route,
      byte[] body,
      Correction<R> correction,
      BiFunction<R, AuditJson.@Nullable Effects, J> document) {
    var caller =
        new IdempotentCaller<R, J>(
            request, route, body, result -> Answer.ok(document.apply(result, null)));
    if (!Queries.flag(request, "dryRun")) {
      return scoped.corrections().make(caller, correction).response();
    }
    DryRun<R> tried = scoped.corrections().rehearse(caller.name(), correction);
    return Answer.ok(document.apply(tried.result(), effects(tried))).response();
  }

  static AuditJson document(AuditTable.Entry entry) {
    return new AuditJson(
        entry.doneAt(),
        entry.doneBy(),
        entry.action().toString(),
        entry.farm(),
        entry.turbine(),
        entry.detail(),
        entry.events(),
        entry.signals(),
        entry.name(),
        entry.reason());
  }

  private static AuditJson.Effects effects(DryRun<?> tried) {
    return new AuditJson.Effects(
        LazyLists.map(
            tried.grades(),
            change ->
                new AuditJson.MovedGrade(
                    change.turbineId().farm(),
                    change.turbine(),
                    change.assessment().mode().id(),
                    change.previousGrade(),
                    change.assessment().grade())),
        LazyLists.map(tried.opened(), CorrectionAnswers::job),
        LazyLists.map(tried.cleared(), CorrectionAnswers::job),
        tried.complete());
  }

  private static AuditJson.TouchedJob job(StoredJob job) {
    return new AuditJson.TouchedJob(
        job.farm(),
        job.turbine(),
        job.mode().isEmpty() ? null : job.mode(),
        job.kind(),
        job.cause().reason());
  }
}
