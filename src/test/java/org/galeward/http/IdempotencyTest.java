package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galeward.service.store.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Repeats of a write, on both databases. The turbines are made up. */
class IdempotencyTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final String[] KEY = {"Idempotency-Key", "k1"};

  @ParameterizedTest
  @MethodSource(BOTH)
  void racingRepeatsOfAKeyGetOneAnswer(Supplier<Database> store) {
    try (Database database = store.get();
        Api api = Api.start(database)) {
      Supplier<Api.Reply> post = () -> api.post("/v1/assessments", ServerTest.MODES, KEY);
      List<CompletableFuture<Api.Reply>> racers =
          Stream.generate(
                  () -> CompletableFuture.supplyAsync(post, task -> new Thread(task).start()))
              .limit(8)
              .toList();

      assertThat(racers.stream().map(racer -> racer.join().expect(201)).distinct()).hasSize(1);
      assertThat(api.get("/v1/assessments").expect(200).get("assessments")).hasSize(1);
      api.post("/v1/assessments", "S,O,D\n8,8,8\n", KEY).problem(422, "k1");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aKeyRepeatsTheFirstAnswerForTheSameTurbineOnly(Supplier<Database> store) {
    String body =
        "{\"events\": [{\"start\": \"2025-10-02T00:00Z\", \"code\": 310, \"message\": \"a\\u0000b\"}]}";
    try (Database database = store.get();
        Api api = Api.start(database)) {
      JsonNode first = api.post("/v1/scada/events?turbine=T/9", body, KEY).expect(200);

      assertThat(first.get("turbines").toString()).isEqualTo("[\"T/9\"]");
      assertThat(api.post("/v1/scada/events?turbine=T/9", body, KEY).expect(200)).isEqualTo(first);
      api.post("/v1/scada/events?turbine=T8", body, KEY).problem(422);
    }
  }
}
