package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.galeward.service.store.Stores;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kills the real service while it raises jobs and sends their messages. All data is made up. */
class JobDurabilityIT {
  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void aKillLosesNeitherAJobNorItsMessage(Stores.Location store, @TempDir Path folder)
      throws Exception {
    Path catalogue = Files.writeString(folder.resolve("catalogue.yaml"), JobFarm.CATALOGUE);
    Map<String, String> secret = Map.of(Webhooks.SECRET, Receiver.SECRET);
    Set<String> answered = ConcurrentHashMap.newKeySet();
    try (Receiver receiver = new Receiver()) {
      String[] options = {
        store.argument(), "--catalogue=" + catalogue, "--webhook=" + receiver.url()
      };
      try (Served served = Served.start(secret, options)) {
        CompletableFuture<Void> feeding =
            CompletableFuture.runAsync(
                () -> {
                  for (int n = 0; n < 500; n++) {
                    served
                        .post("/v1/scada/signals", JobFarm.samples("T" + n, 0, 4, 78))
                        .expect(200);
                    answered.add("T" + n);
                  }
                });
        Soon.until(() -> receiver.taken("job.opened").size() >= 3);
        // The kill finds one message in flight, others waiting, and a write under way.
        receiver.status = 500;
        receiver.gate = new CountDownLatch(1);
        Soon.until(() -> answered.size() >= receiver.taken("job.opened").size() + 3);
        served.kill();
        assertThat(feeding).failsWithin(Duration.ofSeconds(60));
      }
      receiver.status = 204;
      receiver.gate.countDown();
      try (Served served = Served.start(secret, options)) {
        Soon.until(
            () ->
                served.get("/prometheus").text().contains("galeward_webhook_messages_waiting 0.0"));
        List<String> jobs = served.get("/v1/jobs").expect(200).findValuesAsText("turbine");
        assertThat(jobs).containsAll(answered).doesNotHaveDuplicates();
        assertThat(
                receiver.deliveries.stream()
                    .filter(
                        delivery ->
                            delivery.status() == 204
                                && delivery.body().get("type").asText().equals("job.opened"))
                    .map(
                        delivery ->
                            Map.entry(delivery.id(), delivery.body().at("/data/turbine").asText()))
                    .distinct())
            .map(Map.Entry::getValue)
            .containsExactlyInAnyOrderElementsOf(jobs);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void aCorrectionIsWholeOrAbsentAfterAKill(Stores.Location store, @TempDir Path folder)
      throws Exception {
    String[] options = {
      store.argument(),
      "--catalogue=" + Files.writeString(folder.resolve("catalogue.yaml"), JobFarm.CATALOGUE)
    };
    AtomicInteger answered = new AtomicInteger();
    try (Served served = Served.start(Map.of(), options)) {
      served.post("/v1/scada/signals", JobFarm.samples("T0", 0, 5_000, 78)).expect(200);
      CompletableFuture<Void> renaming =
          CompletableFuture.runAsync(
              () -> {
                for (int n = 0; n < 500; n++) {
                  served
                      .post("/v1/turbines/T" + n + "/rename", "{\"to\": \"T" + (n + 1) + "\"}")
                      .expect(200);
                  answered.incrementAndGet();
                }
              });
      Soon.until(() -> answered.get() >= 2);
      served.kill();
      assertThat(renaming).failsWithin(Duration.ofSeconds(60));
    }
    try (Served served = Served.start(Map.of(), options)) {
      int made = served.get("/v1/audit").expect(200).findValues("action").size();
      assertThat(made).isBetween(answered.get(), answered.get() + 1);
      assertThat(
              served
                  .get("/v1/turbines")
                  .expect(200)
                  .get("turbines")
                  .valueStream()
                  .map(turbine -> turbine.get("id").asText()))
          .containsExactly("T" + made);
      assertThat(served.get("/v1/jobs").expect(200).findValuesAsText("turbine"))
          .containsExactly("T" + made);
      assertThat(
              served
                  .post("/v1/scada/signals", JobFarm.samples("T" + made, 0, 5_000, 78))
                  .expect(200)
                  .get("new")
                  .asInt())
          .isZero();
    }
  }
}
