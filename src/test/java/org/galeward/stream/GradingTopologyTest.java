package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.galeward.Galeward;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.json.Json;
import org.galeward.scada.ScoringSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The topology's rules, on a clock of the test's own. All data is made up. */
class GradingTopologyTest {
  private static final Topics TOPICS = Topics.STANDARD;
  private static final String FM5 =
      "{\"id\":\"FM5\",\"severity\":9,\"occurrence\":7,\"detection\":1}";

  private TopologyTestDriver driver;
  private StreamWatch watch;

  @BeforeEach
  void start(@TempDir Path state) {
    Properties kafka = new Properties();
    kafka.putAll(Map.of("bootstrap.servers", "localhost:1", "state.dir", state.toString()));
    GradingStream.Settings settings =
        new GradingStream.Settings(
            kafka,
            TOPICS,
            1,
            ScoringSettings.of(CatalogueFile.shipped("default").orElseThrow()),
            Galeward.standard().assessor(),
            Duration.ofHours(1),
            Duration.ofSeconds(1),
            Duration.ofMinutes(1),
            TimeOptions.NONE,
            "north");
    watch = new StreamWatch(settings, "galeward", 1);
    driver =
        new TopologyTestDriver(
            GradingTopology.of(settings, "galeward", 1, watch), StreamsSettings.of(kafka).all());
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  private void send(String topic, String key, String value) {
    driver
        .createInputTopic(topic, new StringSerializer(), new StringSerializer())
        .pipeInput(key, value);
  }

  private List<JsonNode> read(String topic) throws IOException {
    List<JsonNode> values = new ArrayList<>();
    for (byte[] value :
        driver
            .createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
            .readValuesToList()) {
      values.add(new ObjectMapper().readTree(value));
    }
    return values;
  }

  private void rest() {
    IntStream.range(0, 8).forEach(round -> driver.advanceWallClockTime(Duration.ofSeconds(2)));
  }

  private static String sample(int step) {
    return "{\"time\":\""
        + Instant.parse("2025-01-01T00:00:00Z").plusSeconds(600L * step)
        + "\",\"power_kw\":"
        + (500 + step % 37 * 20)
        + ",\"generator_housing_temp\":"
        + (80 + step % 5)
        + "}";
  }

  @Test
  void aPublishedRuleBaseRegradesAndABadOneIsIgnored() throws IOException {
    send(TOPICS.scores(), "T1", FM5);
    send(TOPICS.scores(), "T1", FM5);
    CompiledRuleBase other = Galeward.builder().weights(0.253, 0.104, 0.643).grading();
    Object published =
        Map.of(
            "version",
            1,
            "id",
            other.id(),
            "model",
            "weights: [0.253, 0.104, 0.643]",
            "weights",
            "0.253,0.104,0.643",
            "fcl",
            other.fcl());
    send(TOPICS.ruleBases(), "active", new String(Json.bytes(published), UTF_8));
    send(TOPICS.ruleBases(), "active", "{\"version\":2}");
    for (String bad : List.of("null", "[]", "", "{\"version\":1}")) {
      send(TOPICS.ruleBases(), "active", bad);
    }
    rest();
    assertThat(read(TOPICS.assessments()))
        .extracting(a -> a.at("/ruleBase/id").asText())
        .containsExactly(Galeward.standard().ruleBaseId(), other.id());
    assertThat(read(TOPICS.gradeChanges()))
        .extracting(c -> c.path("previousGrade").asText() + ">" + c.get("grade").asText())
        .containsExactly(">high", "high>low");
  }

  private JsonNode lastAssessment() throws IOException {
    rest();
    List<JsonNode> all = read(TOPICS.assessments());
    return all.get(all.size() - 1);
  }

  private void repair(String time) {
    send(
        TOPICS.events(),
        "T1",
        "{\"start\":\"" + time + "\",\"code\":\"FM5\",\"status\":\"repaired\"}");
  }

  @Test
  void aRepairEndsAnAlertHoweverEarlyOrLateItComes() throws IOException {
    repair("2025-01-01T05:00Z");
    IntStream.range(0, 200).forEach(step -> send(TOPICS.signals(), "T1", sample(step)));
    assertThat(lastAssessment().findValuesAsText("alertSince"))
        .containsExactly("2025-01-01T05:20:00Z");

    send(TOPICS.events(), "T1", "{\"start\":\"2025-01-02T09:00Z\",\"status\":\"running\"}");
    repair("2025-01-03T00:00Z");
    repair("2025-01-01T20:00Z");
    send(TOPICS.events(), "T1", "{\"start\":\"2025-01-02T09:05Z\",\"status\":\"running\"}");
    JsonNode repaired = lastAssessment();
    assertThat(repaired.findValues("alertSince")).isEmpty();
    assertThat(repaired.get("dataAt").asText()).isEqualTo("2025-01-02T09:10:00Z");
    assertThat(read(TOPICS.deadLetters())).isEmpty();
  }

  @Test
  void eachBadRecordIsADeadLetterWithItsReason() throws IOException {
    send(TOPICS.signals(), "T1", sample(100));
    send(TOPICS.signals(), "T1", sample(94));
    send(TOPICS.signals(), "T1", sample(93));
    send(TOPICS.signals(), null, sample(100));
    send(TOPICS.signals(), "T1", null);
    send(TOPICS.signals(), "T1", "{\"time\":\"2025-01-02\",\"power_kw\":\"lots\"}");
    send(TOPICS.signals(), "T1", "{\"time\":\"2090-01-02\",\"power_kw\":1}");
    send(TOPICS.events(), "T1", "{\"start\":\"2025-01-02\",\"end\":\"2025-01-01\"}");
    send(TOPICS.events(), "T1", "{\"turbine\":\"T2\",\"start\":\"2025-01-02\"}");
    send(TOPICS.scores(), "T1", FM5.replace("9", "12"));
    send(TOPICS.scores(), "T1", "{\"id\":");
    List<String> reasons =
        List.of(
            "too late",
            "the key",
            "missing",
            "\"lots\"",
            "ahead",
            "before the start",
            "\"T2\"",
            "severity is 12",
            "not valid JSON");
    assertThat(read(TOPICS.deadLetters()))
        .zipSatisfy(
            reasons,
            (letter, reason) ->
                assertThat(letter.get("reason").asText())
                    .contains(reason)
                    .doesNotContain("--scale"));
  }

  @Test
  void damagedRecordsNeverStopTheStream() throws IOException {
    Random random = new Random(9);
    List<String> topics = List.of(TOPICS.scores(), TOPICS.events(), TOPICS.signals());
    List<String> sound =
        List.of(
            FM5,
            "{\"start\":\"2025-01-01T00:00Z\",\"end\":\"2025-01-01T02:00Z\",\"code\":\"FM9\"}",
            sample(1));
    String letters = "{}[]\",:09e-. x\\";
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder value = new StringBuilder(sound.get(trial % 3));
      value.setCharAt(
          random.nextInt(value.length()), letters.charAt(random.nextInt(letters.length())));
      send(topics.get(trial % 3), "T" + trial % 20, value.toString());
    }
    rest();
    read(TOPICS.assessments());
    send(TOPICS.scores(), "last", FM5);
    assertThat(read(TOPICS.assessments()))
        .extracting(a -> a.get("turbine").asText())
        .containsExactly("last");
    assertThat(read(TOPICS.deadLetters())).isNotEmpty();
  }

  @Test
  void stateStaysBoundedAndALimitShowsWithoutWaitingForTheGrace() throws IOException {
    IntStream.range(0, 4).forEach(step -> send(TOPICS.signals(), "T1", sample(step)));
    rest();
    List<JsonNode> said = read(TOPICS.assessments());
    assertThat(said).hasSize(1);
    assertThat(said.get(0).findValuesAsText("alert")).containsExactly("limit");
    IntStream.range(4, 260).forEach(step -> send(TOPICS.signals(), "T1", sample(step)));
    assertThat(driver.<String, byte[]>getKeyValueStore(GradingTopology.WAITING).get("T1").length)
        .isLessThan(10_000);
    assertThat(
            driver.<String, byte[]>getKeyValueStore(GradingTopology.CHECKPOINTS).get("T1").length)
        .isLessThan(30_000);
  }

  @Test
  void scoresCountByTheirOwnTime() throws IOException {
    send(TOPICS.scores(), "T1", FM5.replace("{", "{\"time\":\"2025-01-01T10:00Z\","));
    assertThat(read(TOPICS.assessments()).get(0).at("/assessments/0/failureMode").asText())
        .isEqualTo("Overheating");
    send(
        TOPICS.scores(),
        "T1",
        FM5.replace("9", "1").replace("{", "{\"time\":\"2025-01-01T09:30Z\","));
    assertThat(read(TOPICS.gradeChanges()))
        .extracting(c -> c.get("grade").asText())
        .containsExactly("high");
    assertThat(read(TOPICS.deadLetters())).isEmpty();
  }

  @Test
  void stateOfANewerVersionIsRefused() {
    assertThatThrownBy(() -> TurbineStanding.of(new byte[] {2})).hasMessageContaining("version 2");
  }

  private static String stop(String start) {
    return "{\"start\":\"2025-%s:00Z\",\"end\":\"2025-%<s:30Z\",\"code\":\"FM9\"}".formatted(start);
  }

  private int fleetRecords() {
    return driver
        .createOutputTopic(TOPICS.fleet(), new StringDeserializer(), new ByteArrayDeserializer())
        .readValuesToList()
        .size();
  }

  @Test
  void aFleetsSamplesOfOneTimeMakeOneFleetRecordAndOneAssessmentEach() throws IOException {
    for (int step = 0; step < 4; step++) {
      for (int turbine = 0; turbine < 10; turbine++) {
        send(TOPICS.signals(), "T" + turbine, sample(step));
      }
      rest();
      assertThat(fleetRecords()).isEqualTo(step == 0 ? 10 : 1);
      assertThat(read(TOPICS.assessments()))
          .hasSize(10)
          .allMatch(result -> result.get("at").equals(result.get("dataAt")));
    }
  }

  @Test
  void oneStoppageRewritesItsOwnTurbineAndTheOthersCatchUpLater() throws IOException {
    for (int turbine = 0; turbine < 40; turbine++) {
      send(TOPICS.events(), "T" + turbine, stop("01-01T00"));
      send(TOPICS.events(), "T" + turbine, stop("06-01T00"));
    }
    rest();
    read(TOPICS.assessments());

    send(TOPICS.events(), "T7", stop("06-02T00"));
    rest();
    assertThat(read(TOPICS.assessments()))
        .extracting(result -> result.get("turbine").asText())
        .containsExactly("T7");

    driver.advanceWallClockTime(Duration.ofMinutes(1));
    rest();
    assertThat(read(TOPICS.assessments()))
        .hasSize(39)
        .allMatch(result -> result.findValuesAsText("fleetStoppages").contains("81"));
  }

  @Test
  void aTurbineWhoseDataMayBeInTheBacklogIsNotYetCalledSilent() throws IOException {
    TopicPartition partition = new TopicPartition(TOPICS.signals(), 0);
    long now = System.currentTimeMillis();
    watch.backlog.see(now - 10_000, Map.of(partition, 0L), Map.of(partition, 50L));
    for (String turbine : List.of("ahead", "late", "silent")) {
      send(TOPICS.signals(), turbine, sample(0));
    }
    IntStream.range(1_000, 1_003).forEach(step -> send(TOPICS.signals(), "ahead", sample(step)));
    rest();
    IntStream.range(1_000, 1_003).forEach(step -> send(TOPICS.signals(), "late", sample(step)));
    rest();
    assertThat(read(TOPICS.assessments()))
        .hasSize(2)
        .noneMatch(result -> result.get("jobs").toString().contains("restore-data"));

    watch.backlog.see(now + 40_000, Map.of(partition, 50L), Map.of(partition, 50L));
    JsonNode silent = lastAssessment();
    assertThat(silent.get("turbine").asText() + " " + silent.at("/jobs/0/kind").asText())
        .isEqualTo("silent restore-data");
  }
}
