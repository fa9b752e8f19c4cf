package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galeward.plumbing.Sha256;
import org.galeward.service.MovingClock;
import org.galeward.service.Outbox;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real messages to a receiver on loopback. All data is made up. */
class WebhooksTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";

  /** The library refuses a signature that is minutes old, so this clock starts at the real time. */
  private static JobFarm farm(Database database) {
    return new JobFarm(database, new MovingClock(Instant.now()));
  }

  private static void drained(JobFarm farm) throws Exception {
    Soon.until(() -> farm.api.service().outbox().waiting() == 0);
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void everyChangeOfAJobIsToldOnceAndInOrder(Supplier<Database> store) throws Exception {
    try (Database database = store.get();
        Receiver receiver = new Receiver();
        JobFarm farm =
            new JobFarm(database, new MovingClock(Instant.now().minus(Duration.ofDays(3))))) {
      farm.api.service().outbox().start(Sha256.hex(receiver.url().getBytes(UTF_8)));
      farm.run(0, 4, 60);
      farm.run(4, 8, 78);
      farm.run(8, 12, 83);
      farm.post("/v1/jobs/1/acknowledge", "").expect(200);
      farm.clock.pass(Duration.ofDays(3));
      try (Webhooks unused = receiver.listenTo(farm.api.service())) {
        Soon.until(() -> receiver.taken("job.").size() == 3);
        farm.post("/v1/jobs/1/close", "{'outcome': 'no-fault'}").expect(200);
        drained(farm);
      }
      assertThat(receiver.taken("job."))
          .map(message -> message.get("type").asText())
          .containsExactly("job.opened", "job.escalated", "job.overdue", "job.closed");
      JsonNode opened = receiver.taken("job.").get(0);
      assertThat(opened.get("text").asText())
          .matches(
              "T1 generator, 3.1 °C over its limit since 1 January 2025. Inspect by \\d+ \\w+( \\d+)?.");
      assertThat(opened.at("/data/id").asText()).isEqualTo("1");
    }
  }

  @Test
  void aRaisedGradeAndAStaleTurbineAreToldOnce(@TempDir Path data) throws Exception {
    try (Database database = Database.sqlite(data);
        Receiver receiver = new Receiver();
        Api api = Api.start(database);
        Webhooks unused = receiver.listenTo(api.service())) {
      Stream.of("2,2,2", "9,9,9", "2,2,2")
          .forEach(
              scores ->
                  api.post("/v1/assessments", "turbine,id,S,O,D\nT1,A," + scores + "\n")
                      .expect(201));
      api.post("/v1/scada/events", "turbine,start,code,status\nT2,2025-01-01T00:00Z,1,warning\n")
          .expect(200);
      Soon.until(() -> receiver.taken("turbine.stale").size() == 1);
      api.post(
              "/v1/scada/events",
              "turbine,start,code,status\nT2,2025-01-02T00:00Z,1,warning\nT3,2025-01-02T00:00Z,1,warning\n")
          .expect(200);
      Soon.until(() -> receiver.taken("turbine.stale").size() == 2);
      assertThat(receiver.taken("turbine.stale"))
          .map(message -> message.at("/data/turbine").asText())
          .containsExactly("T2", "T3");
      assertThat(receiver.taken("grade.raised"))
          .map(message -> message.get("text").asText())
          .containsExactly("T1 A has risen from low to high risk.");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aRefusedMessageIsRetriedUnderItsIdForThreeDays(Supplier<Database> store) throws Exception {
    try (Database database = store.get();
        Receiver receiver = new Receiver();
        JobFarm farm = farm(database);
        Webhooks unused = receiver.listenTo(farm.api.service())) {
      receiver.status = 500;
      farm.stop(0, 80, "9", "<!channel> @all [a](b)");
      Soon.until(
          () ->
              receiver.deliveries.size() == 1
                  && nextTry(database).isBefore(farm.clock.instant().plusSeconds(5)));
      assertThat(farm.api.get("/prometheus").text())
          .contains("galeward_webhook_messages_waiting 1.0");
      receiver.status = 204;
      farm.clock.pass(Duration.ofSeconds(5));
      drained(farm);
      assertThat(receiver.deliveries)
          .map(Receiver.Delivery::id)
          .hasSize(2)
          .containsOnly(receiver.deliveries.get(0).id());
      JsonNode message = receiver.taken("").get(0);
      assertThat(message.get("text").asText()).contains("channel").doesNotContain("<", "@", "](");
      assertThat(message.at("/data/message").asText()).isEqualTo("<!channel> @all [a](b)");

      receiver.status = 500;
      farm.post("/v1/jobs/1/close", "{'outcome': 'dismissed'}").expect(200);
      Soon.until(() -> receiver.deliveries.size() == 3);
      farm.clock.pass(Outbox.PATIENCE);
      drained(farm);
      assertThat(receiver.taken("job.closed")).isEmpty();
    }
  }

  private static Instant nextTry(Database database) {
    return database.read(
        handle -> handle.select("SELECT next_at FROM outbox").mapTo(Instant.class).one());
  }

  @Test
  void aReceiverThatHangsHoldsUpNeitherAWriteNorAnotherReceiver(@TempDir Path data)
      throws Exception {
    try (Database database = Database.sqlite(data);
        Receiver hung = new Receiver();
        Receiver sound = new Receiver();
        JobFarm farm = farm(database);
        Webhooks unused =
            Webhooks.start(
                farm.api.service(),
                new Webhooks.Receivers(List.of(hung.url(), sound.url()), Receiver.SECRET))) {
      hung.gate = new CountDownLatch(1);
      farm.run(0, 4, 78);
      Soon.until(() -> hung.deliveries.size() == 1);
      farm.post("/v1/jobs/1/close", "{'outcome': 'dismissed'}").expect(200);
      Soon.until(() -> sound.taken("job.").size() == 2);
      assertThat(hung.deliveries).hasSize(1);
      hung.gate.countDown();
      drained(farm);
      assertThat(hung.taken("job.")).isEqualTo(sound.taken("job."));
    }
  }

  @Test
  void twoInstancesRaiseOneJobAndSendOneMessage() throws Exception {
    String url = Stores.postgresUrl();
    try (Database first = Database.postgres(url);
        Database second = Database.postgres(url);
        Receiver receiver = new Receiver();
        JobFarm one = farm(first);
        JobFarm two = farm(second);
        Webhooks unused = receiver.listenTo(one.api.service());
        Webhooks unusedToo = receiver.listenTo(two.api.service())) {
      for (int turbine = 0; turbine < 10; turbine++) {
        String samples = JobFarm.samples("T" + turbine, 0, 4, 78);
        Stream.of(one, two)
            .parallel()
            .forEach(farm -> farm.api.post("/v1/scada/signals", samples).expect(200));
      }
      drained(one);
      assertThat(two.jobs("")).hasSize(10);
      assertThat(receiver.taken("job."))
          .map(message -> message.at("/data/turbine").asText())
          .hasSize(10)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void lookingBackAndTheExampleSendNothing(@TempDir Path data) throws Exception {
    try (Database database = Database.sqlite(data);
        JobFarm farm = farm(database)) {
      Service service = farm.api.service();
      service.outbox().start("a receiver");
      service.example().load();
      service.example().remove();
      farm.api
          .post(
              "/v1/scada/signals",
              JobFarm.samples("T1", 0, 4, 78) + JobFarm.samples("T1", 4, 9, 60))
          .expect(200);
      assertThat(service.lookback().asOf(JobFarm.hour(4)).jobs())
          .map(StoredJob::kind)
          .containsExactly("inspect");
      assertThat(farm.jobs("?state=all")).isEmpty();
      assertThat(service.outbox().waiting()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ftp://a.test/secret, whsec_YWJj, http or https",
    "http://me:secret@a.test/, whsec_YWJj, user name",
    "secret, whsec_YWJj, http or https",
    "http://a.test/secret, , there is none",
    "http://a.test/, my secret!, not base64"
  })
  void aBadAddressOrKeyIsRefusedWithoutShowingIt(String address, String secret, String cause) {
    assertThatThrownBy(() -> new Webhooks.Receivers(List.of(address), secret))
        .hasMessageContaining(cause)
        .hasMessageNotContaining("a.test")
        .hasMessageNotContaining("my secret");
  }
}
