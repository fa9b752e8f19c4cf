package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import org.galeward.method.drools.Strategies;
import org.galeward.service.store.AssessmentTable;
import org.galeward.service.store.Database;
import org.galeward.service.store.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same behaviour on both databases. The turbines are made up. */
class ServiceTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final Caller ANYONE = new Caller("planner", null);
  private static final WorksheetOptions PLAIN = WorksheetOptions.plain(warning -> {});
  private static final byte[] SHEET =
      "turbine,id,severity,occurrence,detection\nT1,FM5,9,7,1\nT1,FM9,6,4,2\nT2,FM2,2,7,6\n"
          .getBytes(UTF_8);
  private static final String DETECTION_FIRST =
      "weights: {severity: 0.253, occurrence: 0.104, detection: 0.643}";

  private static JsonNode json(Answer answer) {
    try {
      return new ObjectMapper().readTree(answer.json());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String create(Service service, String model) {
    return json(service
            .ruleBases()
            .create(ANYONE, RuleBases.draft(Source.of("model", model.getBytes(UTF_8)), false)))
        .get("id")
        .asText();
  }

  private static List<String> grades(Service service, String turbine) {
    return service.turbines().find(turbine).modes().stream()
        .map(item -> item.mode().id() + " " + item.grade())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void activationRegradesAndAnOldDecisionStillReplays(Supplier<Database> store) throws IOException {
    try (Database database = store.get()) {
      String id;
      try (Service service = Service.open(database, Service.Settings.standard())) {
        String first = service.ruleBases().active().id();
        id = json(service.assessments().store(ANYONE, SHEET, PLAIN)).get("id").asText();
        String second = create(service, DETECTION_FIRST);
        assertThat(service.ruleBases().active().id()).isEqualTo(first);
        int foreseen =
            service.ruleBases().impact(service.ruleBases().find(second).grading()).modes().size();

        assertThat(json(service.ruleBases().activate(ANYONE, second)).get("gradesChanged").asInt())
            .isEqualTo(foreseen)
            .isPositive();
        assertThat(grades(service, "T1")).contains("FM5 low");
        assertThat(service.turbines().history("T1", new Paging(null, 10)).items())
            .anyMatch(
                m ->
                    m.change().cause().equals("activation")
                        && "high".equals(m.change().previousGrade()));

        service.ruleBases().activate(ANYONE, first);
        assertThat(grades(service, "T1")).containsExactly("FM5 high", "FM9 medium");
        assertThat(service.ruleBases().find(first).activations()).hasSize(2);
        service.ruleBases().activate(ANYONE, second);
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
        assertThat(service.turbines().find("T2").modes().get(0).strategy()).isEqualTo("wait");
        JsonNode why = json(service.assessments().explain(id, "T1/FM5"));
        assertThat(why.get("replayedIdentically").asBoolean()).isTrue();
        assertThat(why.at("/assessments/0/strategy").asText()).isEqualTo("predictive");
        assertThat(why.get("createdBy").asText()).isEqualTo("planner");
        assertThat(service.assessments().request(id)).isEqualTo(SHEET);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void racingRepeatsOfAKeyGetOneAnswer(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = Service.open(database, Service.Settings.standard())) {
      Caller keyed = new Caller("planner", "k1");
      List<CompletableFuture<Answer>> racers =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> service.assessments().store(keyed, SHEET, PLAIN),
                          task -> new Thread(task).start()))
              .limit(8)
              .toList();
      assertThat(racers.stream().map(racer -> new String(racer.join().json(), UTF_8)).distinct())
          .hasSize(1);
      assertThat(service.assessments().list(new Paging(null, 10)).items()).hasSize(1);
      assertThatThrownBy(
              () -> service.assessments().store(keyed, "S,O,D\n8,8,8\n".getBytes(UTF_8), PLAIN))
          .isInstanceOfSatisfying(
              Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(422));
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
                      .forEach(
                          i -> service.ruleBases().activate(ANYONE, i % 2 == 0 ? second : first)));
      do {
        for (Answer answer :
            List.of(
                service.assessments().grade(SHEET, PLAIN),
                service.assessments().store(ANYONE, SHEET, PLAIN))) {
          JsonNode body = json(answer);
          body.get("assessments")
              .forEach(
                  a -> {
                    if (a.get("id").asText().equals("FM5")) {
                      assertThat(a.get("grade").asText())
                          .isEqualTo(fm5.get(body.at("/ruleBase/id").asText()));
                    }
                  });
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
          Stream.generate(
                  () -> json(service.assessments().store(ANYONE, SHEET, PLAIN)).get("id").asText())
              .limit(5)
              .toList();
      byte[] nul =
          "[{\"turbine\":\"a\\u0000b\",\"severity\":8,\"occurrence\":8,\"detection\":8}]"
              .getBytes(UTF_8);
      assertThatThrownBy(() -> service.assessments().store(ANYONE, nul, PLAIN))
          .isInstanceOf(InputException.class);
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
      one.ruleBases().activate(ANYONE, id);
      assertThat(json(other.assessments().store(ANYONE, SHEET, PLAIN)).at("/ruleBase/id").asText())
          .isEqualTo(id);
      assertThat(other.ruleBases().list(new Paging(null, 1)).active()).isEqualTo(id);
    }
  }
}
