package org.galeward.service;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.ModeJson;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.method.drools.Strategies;
import org.galeward.method.ranking.Ranks;
import org.galeward.output.format.Json;
import org.galeward.output.report.ExplanationReport;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.store.AssessmentTable;
import org.galeward.service.store.Gzipped;
import org.jspecify.annotations.Nullable;

/** Grading on request, with or without a record. */
public final class Assessments {
  public static final int MAX_MODES = 100_000;
  private static final int MAX_EXPLAINED = 1_000;

  /**
   * A stored assessment, run again with its own rule base and strategy rules.
   *
   * @param identical whether every risk, grade, rank, strategy and action came out as stored
   */
  public record Replay(
      AssessmentTable.Summary summary,
      CompiledRuleBase grading,
      List<Assessment> assessments,
      boolean identical) {}

  private record Prepared(
      AssessedRequest graded, AssessmentTable.Summary summary, Answer answer, Gzipped packed) {}

  private final Service service;
  private final RuleBaseCache gradings;

  Assessments(Service service, RuleBaseCache gradings) {
    this.service = service;
    this.gradings = gradings;
  }

  static Refusal tooMany() {
    return new Refusal(413, "A request may hold " + MAX_MODES + " rows. Split it by turbine.");
  }

  /** Opens an upload, which is refused as soon as it passes the limit of rows. */
  public static Worksheet open(Source source, WorksheetOptions reading) {
    return Worksheet.open(source, reading).limit(MAX_MODES, Assessments::tooMany);
  }

  /** Returns the active rule base with the strategy rules. It needs no database. */
  public Assessor assessor() {
    return gradings.assessor(gradings.active());
  }

  /** Grades a worksheet in any format, and stores nothing. */
  public Answer grade(byte[] body, WorksheetOptions reading) {
    return Answer.of(200, AssessedRequest.of(assessor(), body, reading).document());
  }

  /** Grades a worksheet, stores it, and updates the turbines that it names. */
  public Answer store(Caller caller, byte[] body, WorksheetOptions reading) {
    Prepared early = prepare(caller, body, reading, gradings.active());
    Gzipped request = Gzipped.of(body);
    return service
        .writes()
        .once(
            caller,
            "/v1/assessments " + reading.options(),
            body,
            handle -> {
              CompiledRuleBase active = gradings.active(handle);
              Prepared ready =
                  active.id().equals(early.graded().grading().id())
                      ? early
                      : prepare(caller, body, reading, active);

              new AssessmentTable(handle).add(ready.summary(), ready.packed(), request);
              service
                  .turbines()
                  .post(
                      handle,
                      "assessment " + ready.summary().id(),
                      LazyLists.map(ready.graded().assessments(), Assessment::mode));
              return ready.answer();
            });
  }

  private Prepared prepare(
      Caller caller, byte[] body, WorksheetOptions reading, CompiledRuleBase grading) {
    AssessedRequest graded = AssessedRequest.of(gradings.assessor(grading), body, reading);
    Assessment top = graded.assessments().get(0);
    AssessmentTable.Summary summary =
        new AssessmentTable.Summary(
            0,
            UUID.randomUUID().toString(),
            grading.id(),
            gradings.strategiesHash(),
            service.now(),
            caller.name(),
            graded.assessments().size(),
            top.risk(),
            top.grade().name());
    Map<String, Object> document = heading(summary);
    document.putAll(Json.object("options", reading.isPlain() ? null : reading.options()));
    document.putAll(graded.document());
    byte[] json = Json.bytes(document);
    return new Prepared(
        graded,
        summary,
        new Answer(201, "/v1/assessments/" + summary.id(), json),
        Gzipped.of(json));
  }

  /** Returns who asked, when, and under which strategy rules. */
  public static Map<String, Object> heading(AssessmentTable.Summary summary) {
    return Json.object(
        "id",
        summary.id(),
        "createdAt",
        summary.createdAt(),
        "createdBy",
        summary.createdBy(),
        "strategies",
        summary.strategies());
  }

  public Paging.Slice<AssessmentTable.Summary> list(Paging paging) {
    long before = paging.before();
    return paging.slice(
        service
            .database()
            .read(handle -> new AssessmentTable(handle).page(before, paging.limit() + 1)),
        AssessmentTable.Summary::seq,
        row -> row);
  }

  /** Returns the answer that was given, byte for byte. */
  public byte[] answer(String id) {
    return read(id, AssessmentTable::answer).content();
  }

  /** Returns the body that was posted. */
  public byte[] request(String id) {
    return read(id, AssessmentTable::request).content();
  }

  private <T> T read(String id, BiFunction<AssessmentTable, AssessmentTable.Summary, T> part) {
    return service
        .database()
        .read(
            handle -> {
              AssessmentTable table = new AssessmentTable(handle);
              return part.apply(
                  table, table.find(id).orElseThrow(() -> Refusal.notFound("assessment", id)));
            });
  }

  public Replay replay(String id) {
    AssessmentTable.Summary summary = read(id, (table, found) -> found);
    CompiledRuleBase grading =
        service.database().read(handle -> gradings.load(handle, summary.ruleBase()));
    Strategies strategies = gradings.strategies(service.database(), summary.strategies());
    List<ModeJson.Item> stored = ModeJson.stored(answer(id));
    // An answer that marks no mode as lacking evidence ranked all of them by their risk.
    boolean apart = stored.stream().anyMatch(ModeJson.Item::noEvidence);
    List<Assessment> again =
        new Assessor(grading, () -> strategies)
            .assess(LazyLists.map(stored, ModeJson.Item::mode), mode -> apart && mode.noEvidence());
    return new Replay(
        summary,
        grading,
        again,
        IntStream.range(0, again.size()).allMatch(i -> same(stored.get(i), again.get(i))));
  }

  private static boolean same(ModeJson.Item stored, Assessment again) {
    return stored.mode().equals(again.mode())
        && Math.abs(stored.risk() - again.risk()) <= Ranks.TIE
        && stored.grade().equals(again.grade().name())
        && stored.rank() == again.rank()
        && stored.strategy().equals(again.strategy())
        && stored.actions().equals(again.actions());
  }

  /** Replays an assessment, and explains its riskiest modes, or those with this id or label. */
  public Answer explain(String id, @Nullable String mode) {
    Replay replay = replay(id);
    List<Assessment> found =
        replay.assessments().stream()
            .filter(a -> mode == null || a.id().equals(mode) || a.mode().label().equals(mode))
            .toList();
    if (mode != null && found.isEmpty()) {
      throw Refusal.notFound("failure mode", mode);
    }
    Map<String, Object> document = heading(replay.summary());
    document.putAll(
        Json.object(
            "replayedIdentically",
            replay.identical(),
            "notExplained",
            Math.max(0, found.size() - MAX_EXPLAINED)));
    document.putAll(
        new ExplanationReport(replay.grading(), found.stream().limit(MAX_EXPLAINED).toList())
            .json());
    return Answer.of(200, document);
  }
}
