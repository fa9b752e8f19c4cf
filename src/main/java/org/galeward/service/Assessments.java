package org.galeward.service;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.method.drools.Strategies;
import org.galeward.method.ranking.Ranks;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.store.AssessmentTable;
import org.galeward.service.store.AssessmentTable.Summary;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.RecordedAssessment;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Grading on request, with or without a record. */
public final class Assessments {
  /** A stored assessment, with the answer that its front door gave. */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  public record Stored(Summary summary, byte[] answer) {}

  /**
   * A stored assessment, run again with its own rule base and strategy rules.
   *
   * @param identical whether every risk, grade, rank, strategy and action came out as stored
   */
  public record Replay(
      Summary summary, CompiledRuleBase ruleBase, List<Assessment> assessments, boolean identical) {
    /** Returns the assessments of the modes with this id or label, of which there must be one. */
    public List<Assessment> of(String mode) {
      List<Assessment> found =
          assessments.stream()
              .filter(a -> a.id().equals(mode) || a.mode().label().equals(mode))
              .toList();
      if (found.isEmpty()) {
        throw Refusal.notFound("failure mode", mode);
      }
      return found;
    }
  }

  private record Prepared(Stored stored, Gzipped answer, List<FailureMode> modes) {}

  private final Service service;
  private final RuleBaseCache cache;

  Assessments(Service service, RuleBaseCache cache) {
    this.service = service;
    this.cache = cache;
  }

  /** Returns the active rule base with the strategy rules. It needs no database. */
  public Assessor assessor() {
    return cache.assessor(cache.active());
  }

  /** Grades a worksheet in any format, under other weights if any are given, and stores nothing. */
  public <T> T grade(
      byte[] body,
      WorksheetOptions options,
      @Nullable Weights weights,
      Function<GradedUpload, T> reader) {
    RuleBase rules = cache.active().rules();
    if (weights != null && rules == null) {
      throw new InputException(
          "weights", "the active rule base is your own, which has no weights.", "Leave them out.");
    }
    return GradedUpload.read(
        weights == null || rules == null
            ? assessor()
            : cache.assessor(CompiledRuleBase.of(rules.model().withWeights(weights))),
        body,
        options,
        reader);
  }

  /**
   * Grades a worksheet, stores it, and updates the turbines that it names.
   *
   * @param answer writes the answer to keep, which {@link AssessmentTable#recordedIn} must be able
   *     to read
   */
  public <A> A store(
      Caller<Stored, A> caller,
      byte[] body,
      WorksheetOptions options,
      BiFunction<Summary, GradedUpload, byte[]> answer) {
    Function<CompiledRuleBase, Prepared> prepare =
        ruleBase ->
            GradedUpload.read(
                cache.assessor(ruleBase),
                body,
                options,
                graded -> {
                  Summary summary = summary(caller.name(), graded);
                  byte[] given = answer.apply(summary, graded);
                  return new Prepared(
                      new Stored(summary, given), Gzipped.of(given), graded.modes());
                });
    // Writes take turns, so the work is done before, and again only if the rule base has changed.
    Prepared early = prepare.apply(cache.active());
    Gzipped request = Gzipped.of(body);
    return service.update(
        caller,
        updates -> {
          Handle handle = updates.handle();
          CompiledRuleBase active = cache.active(handle);
          Prepared ready =
              active.id().equals(early.stored().summary().ruleBase())
                  ? early
                  : prepare.apply(active);
          Summary summary = ready.stored().summary();
          new AssessmentTable(handle).add(summary, ready.answer(), request);
          Turbines.post(
              updates.creating(summary.farm()), "assessment " + summary.id(), ready.modes());
          return ready.stored();
        });
  }

  private Summary summary(String by, GradedUpload graded) {
    Assessment top = graded.assessments().get(0);
    return new Summary(
        0,
        UUID.randomUUID().toString(),
        graded.ruleBase().id(),
        cache.strategiesHash(),
        service.now(),
        by,
        graded.assessments().size(),
        top.risk(),
        top.grade().name(),
        service.scope().target());
  }

  /** Returns a page of the stored assessments, newest first. */
  public Paging.Slice<Summary> list(Paging paging) {
    long before = paging.before();
    return paging.slice(
        service.readAsStored(
            handle ->
                new AssessmentTable(handle)
                    .page(service.scope().filter(), before, paging.limit() + 1)),
        Summary::seq,
        row -> row);
  }

  /** Returns the answer that was given, byte for byte. */
  public byte[] answer(String id) {
    return find(id, AssessmentTable::answer).content();
  }

  /** Returns the body that was posted. */
  public byte[] request(String id) {
    return find(id, AssessmentTable::request).content();
  }

  private <T> T find(String id, BiFunction<AssessmentTable, String, Optional<T>> part) {
    return read(table ->
            table
                .find(id)
                .filter(summary -> service.scope().filter().shows(summary.farm()))
                .flatMap(shown -> part.apply(table, id)))
        .orElseThrow(() -> Refusal.notFound("assessment", id));
  }

  private <T> T read(Function<AssessmentTable, T> query) {
    return service.database().read(handle -> query.apply(new AssessmentTable(handle)));
  }

  public Replay replay(String id) {
    Summary summary = find(id, AssessmentTable::find);
    CompiledRuleBase ruleBase =
        service.database().read(handle -> cache.load(handle, summary.ruleBase()));
    Strategies strategies = cache.strategies(service.database(), summary.strategies());
    List<RecordedAssessment> stored = AssessmentTable.recordedIn(answer(id));
    // An answer that marks no mode as lacking evidence ranked all of them by their risk.
    boolean apart = stored.stream().anyMatch(RecordedAssessment::noEvidence);
    List<Assessment> again =
        new Assessor(ruleBase, () -> strategies)
            .assess(
                LazyLists.map(stored, RecordedAssessment::mode),
                mode -> apart && mode.noEvidence());
    return new Replay(
        summary,
        ruleBase,
        again,
        IntStream.range(0, again.size()).allMatch(i -> same(stored.get(i), again.get(i))));
  }

  private static boolean same(RecordedAssessment stored, Assessment again) {
    return stored.mode().equals(again.mode())
        && Math.abs(stored.risk() - again.risk()) <= Ranks.TIE
        && stored.grade().equals(again.grade().name())
        && stored.rank() == again.rank()
        && stored.strategy().equals(again.strategy())
        && stored.actions().equals(again.actions());
  }
}
