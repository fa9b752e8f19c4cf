package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galeward.Galeward;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.method.rulebase.Model;
import org.galeward.output.format.Json;
import org.galeward.output.report.Documents;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.RuleBaseTable;
import org.jdbi.v3.core.Handle;

/** The versions of the rule base. They are immutable, and exactly one is active. */
public final class RuleBases {
  /** How often an instance looks for an activation by another. */
  static final Duration POLL = Duration.ofMillis(200);

  /** A stored rule base, with its activations, newest first. */
  public record Version(
      CompiledRuleBase grading,
      String model,
      Instant createdAt,
      String createdBy,
      boolean active,
      List<RuleBaseTable.Activation> activations) {
    public Map<String, Object> json() {
      Map<String, Object> json = Documents.ruleBase(grading);
      json.putAll(
          Json.object(
              "active",
              active,
              "createdAt",
              createdAt,
              "createdBy",
              createdBy,
              "model",
              model,
              "activations",
              LazyLists.map(activations, one -> Json.object("at", one.at(), "by", one.by()))));
      return json;
    }
  }

  /** A model file that was checked, and is not yet stored. */
  public record Draft(String text, CompiledRuleBase grading, List<Problem> warnings) {}

  private final Service service;
  private final RuleBaseCache gradings;

  RuleBases(Service service, RuleBaseCache gradings) {
    this.service = service;
    this.gradings = gradings;
  }

  /** Returns the active rule base, without waiting for the database. */
  public CompiledRuleBase active() {
    return gradings.active();
  }

  public static Draft draft(Source source, boolean allowInconsistent) {
    String text = source.text(Galeward.MAX_RULE_FILE_BYTES);
    if (text.isBlank()) {
      throw new InputException(
          source.name(), "the model is empty.", "Send a model file in YAML or JSON.");
    }
    Model model = ModelFile.parse(source.name(), text);
    Problem inconsistency = model.inconsistency().orElse(null);
    if (inconsistency != null && !allowInconsistent) {
      throw new InputException(
          inconsistency.place(),
          inconsistency.cause(),
          inconsistency.fix() + " Or set allowInconsistent=true.");
    }
    CompiledRuleBase grading = CompiledRuleBase.of(model);
    return new Draft(
        text,
        grading,
        Stream.concat(
                Stream.ofNullable(inconsistency),
                requireNonNull(grading.rules()).warnings().stream())
            .toList());
  }

  /**
   * Stores a version that is not yet active. A model that means the same as a stored one gets that.
   */
  public Answer create(Caller caller, Draft draft) {
    String id = draft.grading().id();
    return service
        .writes()
        .once(
            caller,
            "/v1/rule-bases",
            draft.text().getBytes(UTF_8),
            handle -> {
              boolean added = add(handle, draft, caller.name());
              Map<String, Object> json = find(handle, id).json();
              json.put("warnings", LazyLists.map(draft.warnings(), Documents::problem));
              return new Answer(added ? 201 : 200, "/v1/rule-bases/" + id, Json.bytes(json));
            });
  }

  boolean add(Handle handle, Draft draft, String by) {
    CompiledRuleBase grading = draft.grading();
    return new RuleBaseTable(handle)
        .add(
            new RuleBaseTable.Version(
                0,
                grading.id(),
                Gzipped.of(draft.text().getBytes(UTF_8)),
                CompiledRuleBase.weights(requireNonNull(grading.rules()).model()),
                Gzipped.of(grading.fcl().getBytes(UTF_8)),
                service.now(),
                by));
  }

  public Version find(String id) {
    return service.database().read(handle -> find(handle, id));
  }

  private Version find(Handle handle, String id) {
    return version(
        handle,
        new RuleBaseTable(handle).find(id).orElseThrow(() -> Refusal.notFound("rule base", id)));
  }

  private Version version(Handle handle, RuleBaseTable.Version row) {
    return new Version(
        gradings.load(row),
        new String(row.model().content(), UTF_8),
        row.createdAt(),
        row.createdBy(),
        gradings.active(handle).id().equals(row.id()),
        new RuleBaseTable(handle).activations(row.id()));
  }

  /** A page of versions, newest first, and the id of the active one at that moment. */
  public record Listed(String active, Paging.Slice<Version> versions) {}

  public Listed list(Paging paging) {
    long before = paging.before();
    return service
        .database()
        .read(
            handle ->
                new Listed(
                    gradings.active(handle).id(),
                    paging.slice(
                        new RuleBaseTable(handle).page(before, paging.limit() + 1),
                        RuleBaseTable.Version::seq,
                        row -> version(handle, row))));
  }

  /** Returns the rules and the current grades that would change under another rule base. */
  public RuleBaseImpact impact(CompiledRuleBase other) {
    return service
        .database()
        .read(handle -> service.turbines().impact(handle, gradings.active(handle), other));
  }

  /** Switches to a version, and regrades every turbine in the same transaction. */
  public Answer activate(Caller caller, String id) {
    Answer answer =
        service
            .writes()
            .once(
                caller,
                "/v1/rule-bases/" + id + "/activate",
                new byte[0],
                handle -> {
                  String previous = gradings.active(handle).id();
                  if (!previous.equals(find(handle, id).grading().id())) {
                    new RuleBaseTable(handle).activate(id, service.now(), caller.name());
                  }
                  int regraded = service.turbines().regrade(handle, "activation");
                  Map<String, Object> json = find(handle, id).json();
                  json.putAll(Json.object("previous", previous, "gradesChanged", regraded));
                  return Answer.of(200, json);
                });
    service.refresh();
    if (service.database().isShared()) {
      // By the time the caller hears of it, every other instance has looked.
      try {
        Thread.sleep(2 * POLL.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return answer;
  }
}
