package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.json.AssessmentJson;
import org.galeward.json.AssessmentsJson;
import org.galeward.json.Json;
import org.galeward.json.RuleBaseJson;
import org.galeward.method.drools.Strategies;
import org.galeward.service.store.AssessmentTable;
import org.galeward.service.store.Attribution;
import org.galeward.service.store.Database;
import org.galeward.service.store.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same behaviour on both databases. The turbines are made up. */
class ServiceTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";

  private static final WorksheetOptions PLAIN = WorksheetOptions.plain(warning -> {});
  private static final byte[] SHEET =
      "turbine,id,severity,occurrence,detection\nT1,FM5,9,7,1\nT1,FM9,6,4,2\nT2,FM2,2,7,6\n"
          .getBytes(UTF_8);
  private static final String DETECTION_FIRST =
      "weights: {severity: 0.253, occurrence: 0.104, detection: 0.643}";

  private static Assessments.Stored store(Service service, byte[] sheet) {
    return service
        .assessments()
        .store(
            Caller.named("planner"),
            sheet,
            PLAIN,
            (summary, graded) -> Json.bytes(document(graded)));
  }

  private static AssessmentsJson document(GradedUpload graded) {
    return AssessmentsJson.of(
        RuleBaseJson.of(graded.ruleBase().id(), null),
        graded.assessments().stream().map(AssessmentJson::of).toList());
  }

  private static String create(Service service, String model) {
    RuleBaseDraft draft = RuleBaseDraft.of(Source.of("model", model.getBytes(UTF_8)));
    return service.ruleBases().create(Caller.named("planner"), draft).version().ruleBase().id();
  }

  private static RuleBases.Activated activate(Service service, String id) {
    return service.ruleBases().activate(Caller.named("planner"), id, Attribution.NONE);
  }

  private static List<String> grades(Service service, String turbine) {
    return service.turbines().find(turbine).assessments().stream()
        .map(item -> item.mode().id() + " " + item.grade())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void activationRegradesAndAnOldDecisionStillReplays(Supplier<Database> store) {
    try (Database database = store.get()) {
      String id;
      try (Service service = Service.open(database, Service.Settings.standard())) {
        String first = service.ruleBases().active().id();
        id = store(service, SHEET).summary().id();
        String second = create(service, DETECTION_FIRST);
        assertThat(service.ruleBases().active().id()).isEqualTo(first);
        int foreseen = service.ruleBases().impact(second).modes().size();

        assertThat(activate(service, second).gradesChanged()).isEqualTo(foreseen).isPositive();
        assertThat(grades(service, "T1")).contains("FM5 low");
        assertThat(service.turbines().history("T1", new Paging(null, 10)).items())
            .anyMatch(m -> m.cause().equals("activation") && "high".equals(m.previousGrade()));

        activate(service, first);
        assertThat(grades(service, "T1")).containsExactly("FM5 high", "FM9 medium");
        assertThat(service.ruleBases().find(first).activations()).hasSize(2);
        activate(service, second);
      }
      Service.Settings standard = Service.Settings.standard();
      Strategies own =
          Strategies.compile(
              "own.drl",
              "import org.galeward.strategy.*; rule \"all\" when $m : Mode() then insert(new Strategy($m, \"wait\")); end"
                  .getBytes(UTF_8));
      try (Service service =
          Service.open(
              database,
              new Service.Settings(
                  own, standard.scoring(), null, standard.staleAfter(), standard.clock()))) {
        assertThat(service.turbines().find("T2").assessments().get(0).strategy()).isEqualTo("wait");
        Assessments.Replay replay = service.assessments().replay(id);
        assertThat(replay.identical()).isTrue();
        assertThat(replay.of("T1/FM5").get(0).strategy()).isEqualTo("predictive");
        assertThat(replay.summary().createdBy()).isEqualTo("planner");
        assertThat(service.assessments().request(id)).isEqualTo(SHEET);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void everyAnswerUnderASwitchFitsTheVersionThatItNames(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = Service.open(database, Service.Settings.standard())) {
      String first = service.ruleBases().active().id();
      String second = create(service, DETECTION_FIRST);
      Map<String, String> fm5 = Map.of(first, "high", second, "low");
      CompletableFuture<Void> switching =
          CompletableFuture.runAsync(
              () ->
                  IntStream.range(0, 6)
                      .forEach(i -> activate(service, i % 2 == 0 ? second : first)));
      do {
        for (AssessmentsJson answer :
            List.of(
                service.assessments().grade(SHEET, PLAIN, null, ServiceTest::document),
                Json.read(store(service, SHEET).answer(), AssessmentsJson.class))) {
          assertThat(answer.assessments())
              .filteredOn(a -> a.id().equals("FM5"))
              .extracting(AssessmentJson::grade)
              .containsExactly(fm5.get(answer.ruleBase().id()));
        }
        assertThat(service.turbines().all().stream().map(Turbines.Current::ruleBase).distinct())
            .hasSize(1);
      } while (!switching.isDone());
      switching.join();
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void pagesHoldEachAssessmentOnceAndARefusalLeavesNothing(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = Service.open(database, Service.Settings.standard())) {
      List<String> ids =
          Stream.generate(() -> store(service, SHEET).summary().id()).limit(5).toList();
      byte[] nul =
          "[{\"turbine\":\"a\\u0000b\",\"severity\":8,\"occurrence\":8,\"detection\":8}]"
              .getBytes(UTF_8);
      assertThatThrownBy(() -> store(service, nul)).isInstanceOf(InputException.class);
      assertThatThrownBy(() -> service.turbines().find("a\0b")).isInstanceOf(Refusal.class);
      List<String> listed = new ArrayList<>();
      String cursor = null;
      do {
        Paging.Slice<AssessmentTable.Summary> page =
            service.assessments().list(new Paging(cursor, 2));
        page.items().forEach(item -> listed.add(0, item.id()));
        cursor = page.next();
      } while (cursor != null);
      assertThat(listed).isEqualTo(ids);
    }
  }

  @Test
  void instancesOnOneDatabaseAgree() {
    String url = Stores.postgresUrl();
    try (Database a = Database.postgres(url);
        Database b = Database.postgres(url);
        Service one = Service.open(a, Service.Settings.standard());
        Service other = Service.open(b, Service.Settings.standard())) {
      String id = create(one, DETECTION_FIRST);
      activate(one, id);
      assertThat(store(other, SHEET).summary().ruleBase()).isEqualTo(id);
      assertThat(other.ruleBases().list(new Paging(null, 1)).active()).isEqualTo(id);
    }
  }
}
