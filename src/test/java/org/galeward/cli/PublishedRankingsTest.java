package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedRankingsTest {
  private static final String MENTES = "examples/mentes-scores.csv";
  private static final String OWA = "0.554,0.292,0.154";

  private static List<String> column(String file, String heading) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/published", file));
    int column = List.of(lines.get(0).split(",")).indexOf(heading);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
  }

  private static Map<String, JsonNode> ranked(String file, String method, String... options) {
    Map<String, JsonNode> modes = new TreeMap<>();
    Run.of(
            Stream.concat(
                    Stream.of("rank", file, "--method", method, "--format", "json"),
                    Stream.of(options))
                .toArray())
        .json()
        .get("ranking")
        .forEach(mode -> modes.put(mode.get("id").asText(), mode));
    return modes;
  }

  private static void assertScore(
      Map<String, JsonNode> modes, String id, double score, double tolerance) {
    assertThat(modes.get(id).get("score").asDouble()).isCloseTo(score, within(tolerance));
  }

  private static void assertOrder(Map<String, JsonNode> modes, List<String> printed) {
    assertThat(printed.stream().map(id -> modes.get(id).get("rank").asInt()).toList()).isSorted();
  }

  private static void assertColumn(
      Map<String, JsonNode> modes, String field, String file, String heading, double tolerance)
      throws IOException {
    assertThat(
            column(file, "id").stream()
                .mapToDouble(id -> modes.get(id).get(field).asDouble())
                .toArray())
        .containsExactly(
            column(file, heading).stream().mapToDouble(Double::parseDouble).toArray(),
            within(tolerance));
  }

  @Test
  void chen() throws IOException {
    assertColumn(ranked(Run.FARM, "fuzzy"), "rank", "chen-results.csv", "rank", 0);
    assertColumn(ranked(Run.FARM, "rpn"), "score", "chen-results.csv", "rpn", 0);
    assertColumn(ranked(Run.FARM, "rpn"), "rank", "chen-results.csv", "rpn_rank", 0);
    assertColumn(ranked(Run.FARM, "weighted"), "rank", "chen-results.csv", "weighted_fmea_rank", 0);
  }

  @Test
  void mentesOwga() throws IOException {
    Map<String, JsonNode> modes = ranked(MENTES, "owga", "--weights", OWA);
    assertScore(modes, "CF14", 5.5162, 5e-5);
    assertScore(modes, "CF1", 4.8747, 5e-5);
    assertOrder(modes, column("mentes-rankings.csv", "owga"));
    assertScore(ranked(MENTES, "owga-ordered", "--weights", OWA), "CF1", 5.821, 5e-4);
  }

  @Test
  void mentesGmo() throws IOException {
    Map<String, JsonNode> modes = ranked(MENTES, "gmo");
    assertScore(modes, "CF21", 0.8985, 5e-5);
    // The paper lists CF25 12th and we list it 15th, in a tie of four.
    assertThat(modes.keySet().stream().filter(id -> modes.get(id).get("rank").asInt() == 12))
        .containsExactly("CF10", "CF17", "CF18", "CF25");
    assertOrder(modes, column("mentes-rankings.csv", "gmo"));
  }

  @Test
  void mentesGraAndRpn() throws IOException {
    Map<String, JsonNode> modes = ranked(MENTES, "gra");
    assertScore(modes, "CF13", 0.4028, 5e-5);
    assertOrder(modes, column("mentes-rankings.csv", "gra"));
    assertOrder(ranked(MENTES, "rpn"), column("mentes-rankings.csv", "rpn"));
  }

  @Test
  void mentesVikor() throws IOException {
    Map<String, JsonNode> modes =
        ranked(MENTES, "vikor", "--weights", "0.335233,0.334388,0.330379");
    for (String figure : List.of("s", "r", "q")) {
      assertColumn(modes, figure, "mentes-vikor.csv", figure, 1e-5);
    }
    assertColumn(modes, "score", "mentes-vikor.csv", "q", 1e-5);
    assertOrder(modes, column("mentes-rankings.csv", "vikor_entropy"));
    assertOrder(
        ranked(MENTES, "vikor", "--weights", OWA), column("mentes-rankings.csv", "vikor_owga"));
  }

  @Test
  void mentesEntropy() {
    assertThat(Run.of("rank", MENTES, "--method", "vikor", "--weights", "entropy").ok())
        .contains("severity 0.1791, occurrence 0.2477, detection 0.5732");
  }

  @Test
  void okoro() {
    Map<String, JsonNode> modes =
        ranked(
            "examples/okoro-scores.csv",
            "topsis",
            "--criteria",
            "examples/okoro-criteria.csv",
            "--threshold",
            "0.4");
    assertThat(modes.values().stream().mapToDouble(mode -> mode.get("score").asDouble()).toArray())
        .containsExactly(
            new double[] {.371, .524, .674, .310, .517, .827, .597, .487, .212, .581, .484, .264},
            within(5e-4));
    assertThat(modes.keySet().stream().filter(id -> !modes.get(id).get("significant").asBoolean()))
        .containsExactly("A01", "A04", "A09", "A12");
    assertThat(modes.get("A06").get("cumulativeShare").asDouble())
        .isCloseTo(.827 / 5.848, within(5e-4));
    assertThat(modes.get("A09").get("cumulativeShare").asDouble()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/method/published-results.md", "docs/method/ranking-methods.md"})
  void theDocumentedCommandsRun(String page) throws IOException {
    List<String> commands =
        Files.readString(Path.of(page))
            .replace("\\\n", " ")
            .lines()
            .filter(line -> line.startsWith("    bin/galeward "))
            .map(line -> line.substring("    bin/galeward ".length()))
            .toList();
    assertThat(commands).hasSizeGreaterThan(3);
    for (String command : commands) {
      if (command.matches("(rank|compare|assess|weights|rules) .*")) {
        assertThat(Run.of((Object[]) command.split(" +")).ok()).as(command).isNotBlank();
      }
    }
  }
}
