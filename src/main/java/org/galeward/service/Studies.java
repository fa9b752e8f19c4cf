package org.galeward.service;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.json.AssessmentJson;
import org.galeward.json.Json;
import org.galeward.json.StudyJson;
import org.galeward.method.drools.Strategies;
import org.galeward.service.store.Attribution;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.StudyTable;
import org.galeward.service.store.StudyTable.Revision;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Named studies. A revision never changes, and none touches the fleet's scores. */
public final class Studies {
  private static final int MAX_MODES = 20_000;
  private static final int MAX_REVISIONS = 1_000;
  private static final int MAX_NOTE = 1_000;
  private static final int MAX_DOUBTS = 20;

  /** A worksheet that is to become a revision. */
  @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
  public record Sheet(
      byte[] body, WorksheetOptions options, @Nullable String file, @Nullable String note) {}

  /** A revision that is graded and packed, and has no study or number yet. */
  private record Draft(
      String note,
      String file,
      String reading,
      String ruleBase,
      int modes,
      Gzipped results,
      @Nullable Gzipped input) {}

  private final Service service;

  Studies(Service service) {
    this.service = service;
  }

  public <A> A create(Caller<Revision, A> caller, @Nullable String givenName, Sheet sheet) {
    String name = Attribution.said("name", givenName, 200);
    if (name == null) {
      throw new InputException("name", "the study has no name.", "Give it one.");
    }
    Draft draft = draft(sheet);
    String farm = service.scope().target();
    return service.write(
        caller,
        handle -> {
          Updates.requireReal(handle, farm);
          long id =
              new StudyTable(handle)
                  .create(farm, name)
                  .orElseThrow(
                      () ->
                          new Refusal(
                              Refusal.Reason.CONFLICT,
                              "There is already a study named " + Text.quote(name) + ".",
                              Fix.say(
                                  "Add the worksheet to it as a revision, or choose another name.")));
          return add(handle, id, farm, name, 1, caller.name(), draft);
        });
  }

  public <A> A revise(Caller<Revision, A> caller, String id, Sheet sheet) {
    Draft draft = draft(sheet);
    return service.write(
        caller, handle -> after(handle, revisions(handle, id).get(0), caller.name(), draft));
  }

  /**
   * Changes some scores as a new revision, under the active rule base. An edit of an older revision
   * is refused.
   */
  public <A> A edit(Caller<Revision, A> caller, String id, StudyJson.Edit edit) {
    Integer number = edit.base();
    List<StudyJson.@Nullable Rescored> scores = edit.scores();
    if (number == null || scores == null) {
      throw new InputException(
          "the request",
          "it lacks base or scores.",
          "Give the number of the latest revision, and the scores that change.");
    }
    Revision base = find(id, number);
    Assessor assessor = service.assessments().assessor();
    Draft draft =
        new Draft(
            said("note", edit.note(), MAX_NOTE),
            base.file(),
            base.reading(),
            assessor.ruleBase().id(),
            base.modes(),
            pack(modes(base).edited(assessor, scores)),
            null);
    return service.write(
        caller,
        handle -> {
          Revision latest = revisions(handle, id).get(0);
          if (latest.number() != base.number()) {
            throw new Refusal(
                Refusal.Reason.CONFLICT,
                "Revision "
                    + latest.number()
                    + " has been saved since, by "
                    + Text.quote(latest.savedBy())
                    + ".",
                Fix.say("Make the changes to that one."));
          }
          return after(handle, latest, caller.name(), draft);
        });
  }

  private Draft draft(Sheet sheet) {
    return service
        .assessments()
        .grade(
            sheet.body(),
            sheet.options(),
            null,
            graded -> {
              int modes = graded.assessments().size();
              if (modes > MAX_MODES) {
                throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "A study may hold " + MAX_MODES + " failure modes.",
                    Fix.say("Split it by system."));
              }
              return new Draft(
                  said("note", sheet.note(), MAX_NOTE),
                  said("file", sheet.file(), 300),
                  reading(sheet.options(), graded),
                  graded.ruleBase().id(),
                  modes,
                  pack(StudyModes.of(graded)),
                  Gzipped.of(sheet.body()));
            });
  }

  /** Returns the choices that were made, and what was left out or in doubt. */
  private static String reading(WorksheetOptions options, GradedUpload graded) {
    List<String> parts = new ArrayList<>();
    options.options().entrySet().stream()
        .filter(option -> !option.getKey().equals("skipInvalid"))
        .forEach(option -> parts.add(option.getKey() + ": " + option.getValue()));
    AssessedSheet read = graded.sheet();
    if (read != null && read.skippedCount() > 0) {
      parts.add(Text.count(read.skippedCount(), "bad row") + " left out");
    }
    List<String> doubts =
        graded.warnings().stream()
            .map(doubt -> doubt.cause().replaceFirst("\\.$", ""))
            .distinct()
            .toList();
    doubts.stream().limit(MAX_DOUBTS).forEach(parts::add);
    if (doubts.size() > MAX_DOUBTS) {
      parts.add(Text.count(doubts.size() - MAX_DOUBTS, "more warning"));
    }
    return Text.printable(String.join("; ", parts));
  }

  private static String said(String field, @Nullable String text, int most) {
    return requireNonNullElse(Attribution.said(field, text, most), "");
  }

  private static Gzipped pack(StudyModes modes) {
    return Gzipped.of(Json.bytes(modes.results()));
  }

  private Revision after(Handle handle, Revision latest, String by, Draft draft) {
    if (latest.number() == MAX_REVISIONS) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "A study may have " + MAX_REVISIONS + " revisions.",
          Fix.say("Start a new one."));
    }
    return add(
        handle, latest.study(), latest.farm(), latest.name(), latest.number() + 1, by, draft);
  }

  private Revision add(
      Handle handle, long id, String farm, String name, int number, String by, Draft draft) {
    Revision revision =
        new Revision(
            id,
            farm,
            name,
            number,
            service.now(),
            by,
            draft.note(),
            draft.file(),
            draft.reading(),
            draft.ruleBase(),
            service.cache().strategiesHash(),
            draft.modes());
    new StudyTable(handle).add(revision, draft.results(), draft.input());
    return revision;
  }

  /** Returns each study's latest revision, the newest study first. */
  public Paging.Slice<Revision> list(Paging paging) {
    long before = paging.before();
    return paging.slice(
        service.readAsStored(
            handle ->
                new StudyTable(handle).page(service.scope().filter(), before, paging.limit() + 1)),
        Revision::study,
        row -> row);
  }

  /** Returns a study's revisions, newest first. */
  public List<Revision> revisions(String id) {
    return service.database().read(handle -> revisions(handle, id));
  }

  private List<Revision> revisions(Handle handle, String id) {
    List<Revision> found =
        id.matches("\\d{1,18}") ? new StudyTable(handle).revisions(Long.parseLong(id)) : List.of();
    if (found.isEmpty() || !service.everyFarm().scope().filter().shows(found.get(0).farm())) {
      throw Refusal.notFound("study", id);
    }
    return found;
  }

  /** Returns a revision, or with no number the latest. */
  public Revision find(String id, @Nullable Integer number) {
    return revisions(id).stream()
        .filter(revision -> number == null || revision.number() == number)
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("revision", String.valueOf(number)));
  }

  public StudyModes modes(Revision revision) {
    return new StudyModes(
        Json.readList(
            service.database().read(handle -> new StudyTable(handle).results(revision)).content(),
            AssessmentJson.class));
  }

  /** Returns the rule base and the strategy rules that a revision was saved under. */
  public Assessor assessor(Revision revision) {
    Strategies strategies = service.cache().strategies(service.database(), revision.strategies());
    return new Assessor(
        service.database().read(handle -> service.cache().load(handle, revision.ruleBase())),
        () -> strategies);
  }

  public StudyModes.Graded graded(Revision revision) {
    return modes(revision).under(assessor(revision));
  }

  /** Returns the worksheet as it was sent. An edit has none. */
  public byte[] input(Revision revision) {
    return service
        .database()
        .read(handle -> new StudyTable(handle).input(revision))
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "worksheet of the edited revision", String.valueOf(revision.number())))
        .content();
  }
}
