package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.web.router.Router;
import io.swagger.parser.OpenAPIParser;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galeward.cli.Run;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.ScoringSettings;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds /openapi.yaml to the real routes and their real answers. The turbines are made up. */
class OpenApiTest {
  private static final Path FARM = Path.of("examples/farm");
  private static final String MODEL = "weights: [1, 2, 7]";

  private Database database;
  private Api api;
  private String yaml;
  private Contract contract;

  @BeforeEach
  void start(@TempDir Path data) throws IOException {
    Service.Settings standard = Service.Settings.standard();
    ScoringSettings scoring =
        ScoringSettings.of(
            CatalogueFile.parse("catalogue", Files.readString(FARM.resolve("catalogue.yaml"))));
    database = Database.sqlite(data);
    api =
        Api.start(
            database,
            new Service.Settings(
                standard.strategies(), scoring, null, standard.staleAfter(), standard.clock()));
    yaml = api.get("/openapi.yaml").text();
    contract = new Contract(yaml);
  }

  @AfterEach
  void stop() {
    api.close();
    database.close();
  }

  /** Sends a request such as {@code GET /health}, and checks the answer against its operation. */
  private Api.Reply call(int status, String request, byte[] body, String... headers) {
    String[] line = request.split(" ", 2);
    Api.Reply reply = api.send(line[0], line[1], BodyPublishers.ofByteArray(body), headers);
    assertThat(reply.status()).as(() -> request + ": " + reply.text()).isEqualTo(status);
    String bare = request.split("\\?", 2)[0];
    List<JsonNode> operations =
        contract.operations().entrySet().stream()
            .filter(route -> bare.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
            .map(Map.Entry::getValue)
            .toList();
    JsonNode exact = contract.operations().get(bare);
    assertThat(exact == null ? operations : List.of(exact))
        .as(request)
        .singleElement()
        .satisfies(operation -> contract.check(operation, reply));
    return reply;
  }

  private Api.Reply call(int status, String request, String body, String... headers) {
    return call(status, request, body.getBytes(UTF_8), headers);
  }

  private Api.Reply get(String path) {
    return call(200, "GET " + path, "");
  }

  /** Returns a request for each operation that a predicate picks, with ids that name nothing. */
  private List<String> requests(Predicate<JsonNode> picked) {
    List<String> all =
        contract.operations().entrySet().stream()
            .filter(route -> picked.test(route.getValue()))
            .map(
                route ->
                    route
                        .getKey()
                        .replace("{selector}", "readiness")
                        .replace("{id}", "x")
                        .replace("{number}", "1"))
            .toList();
    assertThat(all).isNotEmpty();
    return all;
  }

  private List<JsonNode> parameters(JsonNode operation) {
    return operation.path("parameters").valueStream().map(contract::resolved).toList();
  }

  @Test
  void parsesAndNamesEverything() {
    assertThat(new OpenAPIParser().readContents(yaml, null, null).getMessages()).isEmpty();
    Collection<JsonNode> operations = contract.operations().values();
    assertThat(operations)
        .map(operation -> operation.get("operationId").asText())
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[a-z][A-Za-z]+"));
    assertThat(operations)
        .flatMap(this::parameters)
        .allSatisfy(
            parameter ->
                assertThat(parameter.at("/schema/type").asText())
                    .isIn("string", "integer", "boolean", "array"));
    assertThat(contract.document.findValuesAsText("format")).doesNotContain("byte");
    assertThat(contract.document.findParents("$ref"))
        .allMatch(reference -> contract.resolved(reference).isObject());
  }

  @Test
  void hasExactlyTheRoutesThatAreNotPages() {
    Stream<String> routes =
        api.server()
            .context()
            .getBean(Router.class)
            .uriRoutes()
            .filter(route -> !route.getDeclaringType().getPackageName().equals("org.galeward.web"))
            .map(
                route ->
                    route.getHttpMethodName() + " " + route.getUriMatchTemplate().toPathString())
            .filter(route -> !route.startsWith("HEAD ") && !route.startsWith("GET /swagger-ui"));

    assertThat(routes.distinct())
        .containsExactlyInAnyOrderElementsOf(contract.operations().keySet());
  }

  @Test
  void eachBodysExampleWorksAndItsParametersAreThoseThatTheRouteTakes() {
    api.service().example().load();
    String study =
        call(201, "POST /v1/studies?name=Edited", "id,S,O,D\nFM5,5,5,5\n")
            .json()
            .get("id")
            .asText();
    String other =
        call(201, "POST /v1/studies?name=Revised", ServerTest.MODES).json().get("id").asText();
    for (String route : requests(operation -> operation.has("requestBody"))) {
      JsonNode operation = contract.operations().get(route.replace("/x/", "/{id}/"));
      String request =
          route
              .replace("jobs/x/", "jobs/1/")
              .replace("/x/rename", "/EX01/rename")
              .replace("/x/retire", "/EX02/retire")
              .replace("/x/edits", "/" + study + "/edits")
              .replace("/x/revisions", "/" + other + "/revisions")
              .replace("/x/activate", "/" + api.service().ruleBases().active().id() + "/activate");
      JsonNode json =
          contract.resolved(operation.get("requestBody")).at("/content/application~1json");
      assertThat(contract.faults(json.get("schema"), json.get("example"))).as(request).isEmpty();
      call(
          operation.get("responses").has("201") ? 201 : 200,
          request + (request.endsWith("/studies") ? "?name=Example" : ""),
          json.get("example").toString());
      if (request.endsWith("/activate")) {
        // It has always ignored its query.
        continue;
      }

      String taken = call(400, request + "?misspelt=1", "").json().at("/errors/0/fix").asText();
      assertThat(parameters(operation))
          .filteredOn(parameter -> parameter.get("in").asText().equals("query"))
          .map(parameter -> parameter.get("name").asText())
          .containsExactlyInAnyOrder(
              Stream.of(taken.replaceAll("It takes |\\.", "").split(", "))
                  .filter(name -> !name.equals("none"))
                  .toArray(String[]::new));
    }
  }

  @Test
  void everySuccessIsAsDescribed() throws IOException {
    call(200, "POST /v1/scada/events", Files.readAllBytes(FARM.resolve("events.csv")));
    call(200, "POST /v1/scada/signals", Files.readAllBytes(FARM.resolve("signals.csv.gz")));
    String scored =
        Run.of(
                "scada",
                "score",
                "--catalogue",
                FARM.resolve("catalogue.yaml"),
                "--events",
                FARM.resolve("events.csv"),
                "--signals",
                FARM.resolve("signals.csv.gz"),
                "--format",
                "csv")
            .ok();
    for (String sheet :
        List.of(
            ServerTest.MODES,
            scored,
            Files.readString(Path.of("examples/panel-scores.csv")),
            "id,S,O,D,revised S,revised O,revised D\nA,5,5,5,2,2,2\nB,x,1,1,,,\n")) {
      call(200, "POST /v1/grade?skipInvalid", sheet);
      String stored = call(201, "POST /v1/assessments?skipInvalid", sheet).header("Location");
      Stream.of("", "/explanation", "/input").forEach(part -> get(stored + part));
    }
    String version = call(201, "POST /v1/rule-bases", MODEL).header("Location");
    call(200, "POST /v1/rule-bases", MODEL);
    String revision =
        call(201, "POST /v1/studies?name=Described", ServerTest.MODES).header("Location");
    String study = revision.replace("/revisions/1", "");
    call(201, "POST " + study + "/revisions", scored);
    call(
        201,
        "POST " + study + "/edits",
        "{\"base\": 2, \"scores\": [{\"position\": 0, \"detection\": 1.5}]}");
    Stream.of(
            revision, revision + "/input", study, study + "/comparison?from=1&to=2", "/v1/studies")
        .forEach(this::get);
    Stream.of("", "/fcl", "/impact").forEach(part -> get(version + part));
    call(200, "POST " + version + "/activate", "");
    call(
        200,
        "POST /v1/jobs/1/acknowledge",
        "{\"assignee\": \"Crew 2\", \"plannedFor\": \"2030-01-01\"}");
    call(409, "POST /v1/jobs/1/reopen", "");
    call(200, "POST /v1/jobs/1/close", "{\"outcome\": \"replaced\", \"note\": \"Done.\"}");
    Stream.of(
            "jobs/1",
            "jobs/outcomes",
            "jobs?state=all",
            "jobs?format=csv",
            "jobs?format=xlsx",
            "downtime?from=2025-01-01",
            "turbines/T02/signals?mode=bearing",
            "turbines/T02/signals?mode=generator")
        .forEach(path -> get("/v1/" + path));
    call(200, "POST /v1/jobs/1/reopen", "");
    Stream.of(
            "assessments",
            "rule-bases",
            "turbines",
            "turbines/T02/history",
            "turbines/T02/stoppages")
        .forEach(
            list -> {
              get("/v1/" + list);
              assertThat(get("/v1/" + list + "?limit=1").json().has("next")).isTrue();
            });
    Stream.of(
            "/v1/turbines/T02",
            "/health",
            "/health/liveness",
            "/health/readiness",
            "/prometheus",
            "/openapi.yaml")
        .forEach(this::get);

    for (String tried : List.of("dryRun=true", "dryRun=false")) {
      call(
          200,
          "POST /v1/scada/events?replace&" + tried,
          Files.readAllBytes(FARM.resolve("events.csv")));
      call(200, "DELETE /v1/turbines/T02/signals?from=2025-04-10&" + tried, "");
      call(200, "DELETE /v1/turbines/T01/events?to=2025-02-01&" + tried, "");
      call(200, "POST /v1/turbines/T01/retire?" + tried, "");
      call(200, "DELETE /v1/turbines/T01/retire?" + tried, "");
      call(200, "PUT /v1/farms/north/catalogue?" + tried, "edp");
    }
    call(200, "POST /v1/turbines/T03/rename", "{\"to\": \"T04\"}");
    call(200, "DELETE /v1/turbines/T04", "");
    Stream.of("audit", "farms", "farms/north/catalogue").forEach(path -> get("/v1/" + path));

    assertThat(contract.seen)
        .containsAll(
            contract.operations().values().stream()
                .flatMap(
                    operation ->
                        operation
                            .get("responses")
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .filter(status -> status.startsWith("2"))
                            .map(status -> operation.get("operationId").asText() + " " + status))
                .toList());
  }

  @Test
  void everyRefusalIsAsDescribed() throws Exception {
    Function<String, List<String>> declaring =
        status -> requests(operation -> operation.get("responses").has(status));
    declaring
        .apply("403")
        .forEach(request -> call(403, request, "", "Origin", "http://other.test"));
    for (String request : declaring.apply("404")) {
      String query =
          request.matches("DELETE .*/(events|signals)")
              ? "?to=2025-01-01"
              : request.endsWith("/comparison")
                  ? "?from=1&to=2"
                  : request.contains("/x") ? "" : "?farm=x";
      call(
          404,
          request + query,
          request.endsWith("/close")
              ? "{\"outcome\": \"dismissed\"}"
              : request.endsWith("/rename")
                  ? "{\"to\": \"y\"}"
                  : request.endsWith("/edits")
                      ? "{\"base\": 1, \"scores\": []}"
                      : request.endsWith("/revisions") ? ServerTest.MODES : "");
    }
    declaring.apply("406").stream()
        .filter(request -> request.contains("/v1/") && !request.equals("GET /v1/farms/x/catalogue"))
        .forEach(request -> call(406, request, "", "Accept", "image/png"));
    declaring
        .apply("413")
        .forEach(request -> call(413, request, new byte[BodyReader.MAX_BYTES + 1]));
    declaring.apply("415").forEach(request -> call(415, request, "", "Content-Encoding", "br"));
    call(400, "POST /v1/grade", "S,O,D\n11,1,x\n");
    call(400, "GET /v1/turbines?limit=x", "");
    call(400, "GET /health/x", "");
    call(201, "POST /v1/rule-bases", MODEL, "Idempotency-Key", "k");
    call(422, "POST /v1/assessments", ServerTest.MODES, "Idempotency-Key", "k");
    call(422, "POST /v1/rule-bases/x/activate", "", "Idempotency-Key", "k");

    Semaphore room = api.server().context().getBean(AdmissionFilter.class).requests;
    int free = room.drainPermits();
    declaring.apply("429").forEach(request -> call(429, request, ""));
    room.release(free);

    new Tokens(database).create("reader", TokenRole.READER);
    Soon.until(() -> api.get("/v1/turbines").status() == 401);
    requests(operation -> !operation.has("security")).forEach(request -> call(401, request, ""));
  }

  @Test
  void anOutageIsAsDescribed() throws Exception {
    database.close();
    Soon.until(() -> api.get("/health").status() == 503);

    Stream.of("GET /health", "GET /health/readiness", "GET /v1/turbines")
        .forEach(request -> call(503, request, ""));
  }

  @Test
  void anUndeclaredFieldOrAMissingOneFails() {
    JsonNode schema = contract.document.at("/components/schemas/TurbinePageJson");
    ObjectNode page = (ObjectNode) get("/v1/turbines").json();

    assertThat(contract.faults(schema, page.deepCopy().put("more", 1))).hasSize(1);
    assertThat(contract.faults(schema, page.removeAll())).hasSize(1);
  }
}
