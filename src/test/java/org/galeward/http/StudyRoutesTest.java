package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Named studies, users' own rule bases, and who changed them. All data is made up. */
class StudyRoutesTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final String SHEET =
      "id,failure_mode,S,O,D,new S,new O,new D\nA,Crack,9,6,5,9,1,1\nB,Wear,3,3,3,,,\n";

  @ParameterizedTest
  @MethodSource(BOTH)
  void aStudyKeepsEveryRevisionAndLeavesTheFleetAlone(Supplier<Database> store) {
    try (Database database = store.get();
        Api api = Api.start(database)) {
      api.post("/v1/studies?name=Blades&file=a.csv", SHEET).expect(201);
      api.post("/v1/studies?name=Blades", SHEET).problem(409, "already a study");
      String edit =
          "{\"base\": 1, \"note\": \"Coated\", \"scores\": [{\"id\": \"A\", \"severity\": 2}]}";
      api.post("/v1/studies/1/edits", edit.replace("2}", "11}")).problem(400, "severity");
      api.post("/v1/studies/1/edits", edit.replace("\"A\"", "\"Z\""))
          .problem(400, "no mode with the id", "Z");
      assertThat(api.post("/v1/studies/1/edits", edit).expect(201).get("revision").asInt())
          .isEqualTo(2);
      api.post("/v1/studies/1/edits", edit).problem(409, "Revision 2 has been saved since");
      api.post("/v1/studies/1/revisions", "id,failure_mode,S,O,D\nB,Wear,3,3,3\nC,Leak,5,5,5\n")
          .expect(201);

      JsonNode first = api.get("/v1/studies/1/revisions/1").expect(200).at("/assessments/0");
      assertThat(List.of("/id", "/rpn", "/priority", "/grade", "/revised/occurrence"))
          .map(field -> first.at(field).asText())
          .containsExactly("A", "270", "H", "high", "1");
      assertThat(api.get("/v1/studies/1/revisions/2").expect(200).findValues("revised")).hasSize(1);
      assertThat(api.get("/v1/studies/1/revisions/1/input").text()).isEqualTo(SHEET);
      assertThat(
              api.get("/v1/studies/1/comparison?from=1&to=3")
                  .expect(200)
                  .get("changes")
                  .valueStream()
                  .map(
                      change ->
                          change.at("/before/id").asText() + ">" + change.at("/after/id").asText()))
          .containsExactly(">C", "A>");
      assertThat(api.get("/v1/studies/1").expect(200).findValuesAsText("note"))
          .containsExactly("", "Coated", "");
      assertThat(api.get("/v1/studies").expect(200).findValuesAsText("revision"))
          .containsExactly("3");
      assertThat(api.get("/studies/1/download/html?revision=1").text())
          .contains("Blades, revision 1", "a.csv", "Key to grades and strategies");
      assertThat(api.get("/v1/turbines").expect(200).get("turbines")).isEmpty();
    }
  }

  @Test
  void reportsSayWhatTheReadingAssumedOrLeftOut(@TempDir Path data) {
    String sheet = "id,failure_mode,S,O\nA,Crack,9,6\nB,Wear,,\n";
    String query = "assume=detection%3D5.5&skipInvalid=true";
    try (Database database = Database.sqlite(data);
        Api api = Api.start(database)) {
      assertThat(
              api.post("/v1/studies?name=Blades&" + query, sheet)
                  .expect(201)
                  .get("reading")
                  .asText())
          .isEqualTo(
              "assume detection: 5.5; \"Wear\" has no scores, so it was not graded; detection was assumed to be 5.5 in 1 row");
      assertThat(
              List.of(
                  api.get("/studies/1").text(),
                  api.get("/studies/1/download/html?revision=1").text(),
                  api.post("/assess/download/html?" + query, sheet).text()))
          .allSatisfy(page -> assertThat(page).contains("assumed to be 5.5", "has no scores"));
    }
  }

  @Test
  void aTokenSeesNoStudyOfAnotherFarm(@TempDir Path data) {
    try (Database database = Database.sqlite(data)) {
      String[] north = {
        "Authorization",
        "Bearer " + new Tokens(database).create("n", TokenRole.WRITER, List.of("north")).secret()
      };
      String[] south = {
        "Authorization",
        "Bearer " + new Tokens(database).create("s", TokenRole.WRITER, List.of("south")).secret()
      };
      try (Api api = Api.start(database)) {
        api.post("/v1/studies?name=Blades&farm=north", SHEET, north).expect(201);
        api.post("/v1/studies?name=Own&farm=south", SHEET, south).expect(201);
        api.post("/v1/studies/1/revisions", SHEET, south).problem(404);
        assertThat(api.get("/v1/studies", south).expect(200).findValuesAsText("name"))
            .containsExactly("Own");
        assertThat(
                List.of(
                    "/v1/studies/1/revisions/1",
                    "/studies/1",
                    "/studies/1/scores?revision=1",
                    "/why?study=1",
                    "/trust?subject=study:1:1"))
            .allMatch(
                path ->
                    api.get(path, south).status() == 404 && api.get(path, north).status() == 200);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aUsersOwnRulesAreStoredPreviewedAndActivatedForAReason(Supplier<Database> store)
      throws IOException {
    String fis = Files.readString(Path.of("src/test/resources/cases/fcl/sugeno-scores.fis"));
    try (Database database = store.get()) {
      try (Api api = Api.start(database)) {
        api.post("/v1/assessments", "turbine,id,S,O,D\nT1,A,9,7,1\n").expect(201);
        api.post("/v1/rule-bases", fis.replace("[0 1 10 11]", "[0 1 9 10]"))
            .problem(400, "no rule fires");
        String version =
            "/v1/rule-bases/" + api.post("/v1/rule-bases", fis).expect(201).get("id").asText();
        JsonNode impact = api.get(version + "/impact").expect(200);
        assertThat(
                List.of(
                    impact.at("/modes/0/after").asText(),
                    impact.at("/strategies/0/after").asText()))
            .containsExactly("medium", "opportunistic");
        api.post(version + "/activate", "{\"name\": \"Planner\", \"reason\": \"Agreed in review\"}")
            .expect(200);
        assertThat(api.get(version + "/fcl").text()).isEqualTo(fis);
      }
      try (Api api = Api.start(database)) {
        assertThat(api.get("/v1/turbines/T1").expect(200).at("/assessments/0/risk").asDouble())
            .isEqualTo(0.68);
        JsonNode entry = api.get("/v1/audit").expect(200).at("/audit/0");
        assertThat(List.of("action", "name", "reason"))
            .map(field -> entry.get(field).asText())
            .containsExactly("activate", "Planner", "Agreed in review");
        assertThat(List.of("/", "/grades", "/rules", "/trust", "/why?turbine=T1"))
            .allMatch(path -> api.get(path).status() == 200);
      }
    }
  }

  @Test
  void weightsAndAPanelsExpertsCanBeGivenInTheQuery(@TempDir Path data) {
    String panel = "id,expert,S,O,D\nA,First,9,7,1\nA,Second,5,7,1\n";
    try (Database database = Database.sqlite(data);
        Api api = Api.start(database)) {
      JsonNode graded =
          api.post("/v1/grade?experts=First=3&experts=second=1&weights=1,1,8", panel).expect(200);
      assertThat(
              List.of(
                  "/assessments/0/severity", "/assessments/0/grade", "/ruleBase/weights/detection"))
          .map(field -> graded.at(field).asText())
          .containsExactly("8", "low", "0.8");
      api.post("/v1/grade?experts=First=3", panel).problem(400, "Second");
    }
  }
}
