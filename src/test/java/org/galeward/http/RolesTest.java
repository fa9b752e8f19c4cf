package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who may call what, and how often. */
class RolesTest {
  private static final String TURBINES = "/v1/turbines";
  private Database database;
  private Tokens tokens;

  @BeforeEach
  void open(@TempDir Path data) {
    database = Database.sqlite(data);
    tokens = new Tokens(database);
  }

  @AfterEach
  void close() {
    database.close();
  }

  private String[] bearer(TokenRole access) {
    return new String[] {
      "Authorization", "Bearer " + tokens.create(access.toString(), access).secret()
    };
  }

  /** The policy, stated apart from the annotations that carry it out. */
  private static TokenRole needed(String method, String path) {
    if (method.matches("GET|HEAD") || path.matches("/v1/grade|/assess/.*|/rules/preview")) {
      return TokenRole.READER;
    }
    return path.matches(".*/activate|/v1/turbines/.*|/v1/farms/.*")
        ? TokenRole.ADMIN
        : TokenRole.WRITER;
  }

  @Test
  void everyRouteWithEveryRoleAndWithNone() {
    Map<TokenRole, String[]> callers = new EnumMap<>(TokenRole.class);
    Arrays.stream(TokenRole.values()).forEach(access -> callers.put(access, bearer(access)));
    try (Api api = Api.start(database)) {
      List<UriRouteInfo<?, ?>> routes =
          api.server().context().getBean(Router.class).uriRoutes().toList();
      assertThat(routes).hasSizeGreaterThan(20);
      for (UriRouteInfo<?, ?> route : routes) {
        String method = route.getHttpMethodName();
        String path =
            route
                .getUriMatchTemplate()
                .toPathString()
                .replace("{selector}", "liveness")
                .replaceAll("\\{[^}]*}", "x");
        ToIntFunction<String[]> status =
            headers -> api.send(method, path, BodyPublishers.noBody(), headers).status();
        if (path.startsWith("/assets") || path.startsWith("/sign-")) {
          assertThat(status.applyAsInt(new String[0]))
              .as("%s %s", method, path)
              .isIn(200, 303, 401, 404);
          continue;
        }
        boolean open = path.startsWith("/health");
        assertThat(status.applyAsInt(new String[0]))
            .as("%s %s", method, path)
            .isEqualTo(open ? 200 : 401);
        assertThat(status.applyAsInt(new String[] {"Authorization", "Bearer wrong"}))
            .as("%s %s", method, path)
            .isEqualTo(open ? 200 : 401);
        callers.forEach(
            (access, headers) ->
                assertThat(status.applyAsInt(headers))
                    .as("%s %s as %s", method, path, access)
                    .isIn(
                        access.compareTo(needed(method, path)) < 0
                            ? List.of(403)
                            : List.of(200, 201, 204, 303, 400, 404, 409)));
      }
      Api.Reply stranger = api.get("/nothing");
      stranger.problem(401);
      assertThat(stranger.header("WWW-Authenticate")).startsWith("Bearer");
      api.post("/v1/assessments", "", callers.get(TokenRole.READER)).problem(403, "writer");
    }
  }

  @Test
  void aTokenWorksAtOnceAndRevokingTheLastOpensNothing() throws Exception {
    try (Api api = Api.start(database)) {
      api.get(TURBINES).expect(200);
      String[] reader = bearer(TokenRole.READER);
      api.post("/v1/assessments", ServerTest.MODES, reader).problem(403);
      api.get(TURBINES).problem(401);
      api.get(TURBINES, bearer(TokenRole.WRITER)).expect(200);
      tokens.revoke("writer");
      tokens.revoke("reader");
      Soon.until(() -> api.get(TURBINES, reader).status() == 401);
      api.get(TURBINES).problem(401);
    }
  }

  @Test
  void behindAProxyEachCallerHasItsOwnRate() throws Exception {
    String[] reader = bearer(TokenRole.READER);
    String[] writer = bearer(TokenRole.WRITER);
    try (Api api =
        Api.start(
            database,
            Service.Settings.standard(),
            new Server.Settings("127.0.0.1", 0, List.of("Farm.test"), 1, null))) {
      Soon.until(() -> api.get(TURBINES).status() == 429);
      Soon.until(
          () -> {
            Api.Reply reply = api.get(TURBINES, reader);
            return reply.status() == 429 && reply.header("Retry-After").equals("1");
          });
      api.get("/health").expect(200);
      assertThat(
              Wire.ask(
                  api.uri(),
                  "GET /v1/turbines HTTP/1.1",
                  "Host: farm.test",
                  "Origin: https://farm.test:8443",
                  String.join(": ", writer)))
          .startsWith("HTTP/1.1 200");
      assertThat(Wire.ask(api.uri(), "GET /health HTTP/1.1", "Host: other.test"))
          .startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void withoutTheDatabaseTokensAreKeptForAnHour() {
    String secret = tokens.create("scada", TokenRole.WRITER).secret();
    AtomicLong now = new AtomicLong();
    AtomicBoolean down = new AtomicBoolean();
    Tokens.Snapshot snapshot = tokens.snapshot();
    Supplier<Tokens.Snapshot> store =
        () -> {
          if (down.get()) {
            throw new IllegalStateException("down");
          }
          return snapshot;
        };
    try (TokenCache keyring = new TokenCache(store, now::get)) {
      down.set(true);
      assertThat(keyring.bySecret("wrong").join()).isEmpty();
      now.set(Duration.ofMinutes(59).toNanos());
      assertThat(keyring.bySecret(secret).join().orElseThrow().getRoles())
          .containsExactly("reader", "writer");
      now.set(Duration.ofMinutes(61).toNanos());
      assertThatThrownBy(() -> keyring.bySecret(secret).join())
          .hasMessageContaining("down too long");
    }
  }
}
