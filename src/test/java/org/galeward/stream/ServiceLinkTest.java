package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.galeward.Galeward;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.http.Api;
import org.galeward.input.config.ModelFile;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.service.Caller;
import org.galeward.service.RuleBaseDraft;
import org.galeward.service.Service;
import org.galeward.service.StreamReport;
import org.galeward.service.store.Attribution;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The service and the topics against a real broker. All data is made up. */
class ServiceLinkTest {

  private final Broker broker = Broker.shared();
  private final Topics topics = new Topics(java.util.UUID.randomUUID() + ".");
  @TempDir Path folder;

  private static String assessment(String dataAt, int severity) {
    return "{%s\"assessments\":[{\"id\":\"A\",\"severity\":%d,\"occurrence\":6,\"detection\":5}]}"
        .formatted(dataAt.isEmpty() ? "" : "\"dataAt\":\"" + dataAt + "\",", severity);
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < 1200 && !condition.getAsBoolean(); i++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  private String awaitRuleBase(String id, int records) {
    List<ConsumerRecord<String, String>> all =
        broker.consume(
            topics.ruleBases(),
            seen ->
                seen.size() >= records
                    && seen.get(seen.size() - 1).value().contains("\"id\":\"" + id));
    assertThat(all).extracting(ConsumerRecord::key).containsOnly("active");
    return all.get(all.size() - 1).value();
  }

  @Test
  void theLastRecordEndsUpTheActiveRuleBase() throws IOException {
    topics.create(broker.properties(), 1);
    try (Database database = Database.sqlite(folder);
        Service one = Service.open(database, Service.Settings.standard());
        Service two = Service.open(database, Service.Settings.standard());
        ServiceLink unused = ServiceLink.start(one, broker.properties(), List.of(topics), false)) {
      String outdated = awaitRuleBase(one.ruleBases().active().id(), 1);
      String model =
          ModelFile.shippedText().replaceFirst("(?m)^inference: \\w+", "")
              + "\ninference: monotone\n";
      RuleBaseDraft draft = RuleBaseDraft.of(Source.of("model", model.getBytes(UTF_8)));
      String id = draft.ruleBase().id();
      two.ruleBases().create(Caller.named("admin"), draft);
      two.ruleBases().activate(Caller.named("admin"), id, Attribution.NONE);

      JsonNode record = new ObjectMapper().readTree(awaitRuleBase(id, 2));
      assertThat(record.get("version").asInt()).isEqualTo(1);
      assertThat(record.get("model").asText()).isEqualTo(model);
      assertThat(record.get("fcl").asText()).isEqualTo(draft.ruleBase().fcl());

      broker.produce(topics.ruleBases(), "active", outdated);
      awaitRuleBase(id, 4);
    }
  }

  @Test
  void triesAgainUntilItCanPublish() throws Exception {
    try (Admin admin = broker.admin();
        Database database = Database.sqlite(folder);
        Service service = Service.open(database, Service.Settings.standard())) {
      NewTopic narrow =
          new NewTopic(topics.ruleBases(), 1, (short) 1)
              .configs(Map.of("max.message.bytes", "100"));
      admin.createTopics(List.of(narrow)).all().get();
      try (ServiceLink unused =
          ServiceLink.start(service, broker.properties(), List.of(topics), false)) {
        Thread.sleep(1500);
        assertThat(broker.consume(topics.ruleBases())).isEmpty();
        admin.deleteTopics(List.of(topics.ruleBases())).all().get();
        awaitRuleBase(service.ruleBases().active().id(), 1);
      }
    }
  }

  @Test
  void committedAssessmentsJoinTheFleetAndSurviveARescoring() throws Exception {
    topics.create(broker.properties(), 1);
    Properties settings = broker.properties();
    settings.put("transactional.id", topics.prefix());
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(topics.assessments(), "aborted", assessment("", 9))).get();
      producer.abortTransaction();
    }
    for (String bad :
        Arrays.asList("{", "[]", null, assessment("", 11), assessment("yesterday", 5))) {
      broker.produce(topics.assessments(), "bad", bad);
    }
    broker.produce(topics.assessments(), "", assessment("", 5));
    broker.produce(topics.assessments(), "silent", assessment("2020-01-01T00:00:00Z", 2));
    broker.produce(topics.assessments(), "scored", assessment("", 2));
    broker.produce(topics.assessments(), "scored", assessment("", 10));
    try (Database database = Database.sqlite(folder);
        Service service = Service.open(database, Service.Settings.standard())) {
      try (ServiceLink unused =
          ServiceLink.start(service, broker.properties(), List.of(topics), true)) {
        await(() -> service.turbines().all().size() >= 2);
      }
      broker.produce(topics.assessments(), "live", assessment(service.now().toString(), 2));
      try (ServiceLink unused =
          ServiceLink.start(service, broker.properties(), List.of(topics), true)) {
        await(() -> service.turbines().all().size() >= 3);
      }

      assertThat(service.turbines().all())
          .extracting(t -> t.name() + " " + t.stale() + " " + t.modes().get(0).scores().severity())
          .containsExactly("live false 2.0", "scored false 10.0", "silent true 2.0");
      assertThat(service.turbines().find("scored").assessments().get(0).grade()).isEqualTo("high");
    }
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#both")
  void streamedDataSupersedesACataloguesEmptyListing(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = Service.open(database, Service.Settings.standard())) {
      FailureMode measured = new FailureMode("A", "T1", null, null, new Scores(5, 2, 2), null);
      service
          .turbines()
          .streamed(List.of(new StreamReport("default", "T1", service.now(), List.of(measured))));
      Source listing =
          Source.of("catalogue", "fleet: [T1]\nmodes: [{id: A, detection: 10}]".getBytes(UTF_8));
      service.corrections().make(Caller.named("admin"), service.farms().changeCatalogue(listing));

      assertThat(service.turbines().find("T1").modes()).containsExactly(measured);

      assertThat(service.turbines().find("T1").stale()).isFalse();
    }
  }

  @Test
  void rivalsCreateTheSameTopics() {
    CompletableFuture<Void> rival =
        CompletableFuture.runAsync(() -> topics.create(broker.properties(), 2));
    topics.create(broker.properties(), 2);
    rival.join();
    try (KafkaCluster cluster = new KafkaCluster(broker.properties())) {
      assertThat(cluster.partitions(List.of(topics.scores(), topics.signals(), topics.ruleBases())))
          .isEqualTo(Map.of(topics.scores(), 2, topics.signals(), 2, topics.ruleBases(), 1));
    }
  }

  @Test
  void refusesInputsThatDifferInPartitions() {
    try (KafkaCluster cluster = new KafkaCluster(broker.properties())) {
      cluster.ensure(
          List.of(
              new NewTopic(topics.scores(), 1, (short) 1),
              new NewTopic(topics.events(), 2, (short) 1)));
    }
    assertThatThrownBy(() -> topics.create(broker.properties(), 2))
        .hasMessageContaining("events=2")
        .hasMessageContaining("scores=1");
  }

  @Test
  void aFaultyLoginLineIsNotQuoted() {
    Properties settings = broker.properties();
    settings.put("security.protocol", "SASL_PLAINTEXT");
    settings.put("sasl.mechanism", "PLAIN");
    settings.put(
        "sasl.jaas.config",
        "org.apache.kafka.common.security.plain.PlainLoginModule required password=made upword;");
    assertThatThrownBy(() -> topics.create(settings, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("***")
        .hasMessageNotContaining("upword");
  }

  @Test
  void anActivationReachesTheStreamAndItsResultsTheFleetPage() throws InterruptedException {
    Properties kafka = broker.properties();
    kafka.putAll(
        Map.of(
            "application.id",
            topics.prefix() + "app",
            "state.dir",
            folder.resolve("state").toString()));
    Service.Settings standard = Service.Settings.standard();
    try (GradingStream unused =
            GradingStream.start(
                new GradingStream.Settings(
                    kafka,
                    topics,
                    1,
                    standard.scoring(),
                    Galeward.standard().assessor(),
                    Duration.ofHours(1),
                    Duration.ofMillis(200),
                    Duration.ZERO,
                    TimeOptions.NONE,
                    "default"),
                warning -> {});
        Database database = Database.sqlite(folder.resolve("data"));
        Api api = Api.start(database);
        ServiceLink alsoUnused =
            ServiceLink.start(api.service(), broker.properties(), List.of(topics), true)) {
      broker.produce(
          topics.scores(),
          "T42",
          "{\"id\":\"FM5\",\"severity\":9,\"occurrence\":7,\"detection\":1}");
      await(() -> api.get("/v1/turbines/T42").status() == 200);
      assertThat(api.get("/grades").text()).contains("T42", "0.786");

      String id =
          api.post("/v1/rule-bases", "weights: [0.253, 0.104, 0.643]")
              .expect(201)
              .get("id")
              .asText();
      api.post("/v1/rule-bases/" + id + "/activate", "").expect(200);
      assertThat(broker.consume(topics.gradeChanges(), seen -> seen.size() >= 2).get(1).value())
          .contains(id, "\"grade\":\"low\"");
    }
  }
}
