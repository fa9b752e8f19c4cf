package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.galeward.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScadaCommandTest {
  private static final String CATALOGUE = "examples/farm/catalogue.yaml";
  private static final String EVENTS = "examples/farm/events.csv";
  private static final String SIGNALS = "examples/farm/signals.csv.gz";

  @TempDir Path folder;

  private static Run score(Object... options) {
    return Run.of(
        Stream.concat(Stream.of("scada", "score", "--format", "json"), Stream.of(options))
            .toArray());
  }

  private static JsonNode find(JsonNode rows, String turbine, String id) {
    List<JsonNode> found = new ArrayList<>();
    rows.forEach(found::add);
    return found.stream()
        .filter(
            row -> row.get("turbine").asText().equals(turbine) && row.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theBearingsGradeRisesAsItHeatsUp() {
    Path before = folder.resolve("before.csv");
    Path after = folder.resolve("after.csv");
    score("--catalogue", CATALOGUE, "--signals", SIGNALS, "--to", "2025-04-10", "-o", before).ok();
    score("--catalogue", CATALOGUE, "--signals", SIGNALS, "-o", after).ok();
    assertThat(Run.of("assess", before).ok()).doesNotContain("high");
    assertThat(Run.of("assess", after).ok()).startsWith("T02 needs a crew within 7 days");
    assertThat(Run.of("assess", after, "--explain", "T02/bearing").ok())
        .contains("The main bearing has run hot since");
  }

  @Test
  void readsAnArchivesFilesInTheNamedEncoding() throws IOException {
    Path archive = folder.resolve("export.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("log.csv"));
      zip.write(
          "turbine,start,end,code\nŁeba,2025-01-01 01:00,2025-01-01 02:00,1\n"
              .getBytes("ISO-8859-2"));
    }
    assertThat(score("--events", archive, "--encoding", "ISO-8859-2").ok()).contains("Łeba");
    assertThat(score("--events", archive, "--encoding", "ISO-8859-1").ok()).contains("£eba");
  }

  @Test
  void aSavedModelGivesTheSameScores() {
    Path model = folder.resolve("normal.json");
    JsonNode trained =
        score(
                "--catalogue",
                CATALOGUE,
                "--signals",
                SIGNALS,
                "--save-model",
                model,
                "--train-to",
                "2025-02-15")
            .json()
            .get("scores");
    JsonNode reused =
        score(
                "--catalogue",
                CATALOGUE,
                "--signals",
                SIGNALS,
                "--signal-model",
                model,
                "--train-to",
                "2025-02-15")
            .json()
            .get("scores");
    assertThat(find(reused, "T02", "bearing").get("residual").asDouble())
        .isCloseTo(find(trained, "T02", "bearing").get("residual").asDouble(), within(0.01))
        .isGreaterThan(8);
  }

  @Test
  void aFeedThatStopsIsUnknownAndKeepsItsAlert() {
    JsonNode bearing =
        find(
            score("--catalogue", CATALOGUE, "--signals", SIGNALS, "--to", "2025-08-01")
                .json()
                .get("scores"),
            "T02",
            "bearing");
    assertThat(bearing.get("condition").asText()).isEqualTo("unknown");
    assertThat(bearing.get("occurrence").asDouble()).isEqualTo(7);
  }

  @Test
  void shufflingRepeatingAndSplittingChangeNothing() throws IOException {
    List<String> lines = Files.readAllLines(Path.of(EVENTS));
    JsonNode expected = score("--catalogue", CATALOGUE, "--events", EVENTS).json().get("scores");
    Random random = new Random(5);
    for (int trial = 0; trial < 15; trial++) {
      List<String> rows = new ArrayList<>(lines.subList(1, lines.size()));
      rows.addAll(random.ints(6, 1, lines.size()).mapToObj(lines::get).toList());
      Collections.shuffle(rows, random);
      int cut = random.nextInt(rows.size());
      Path a =
          Files.writeString(
              folder.resolve("a.csv"),
              lines.get(0) + "\n" + String.join("\n", rows.subList(0, cut)));
      Path b =
          Files.writeString(
              folder.resolve("b.csv"),
              lines.get(0) + "\n" + String.join("\n", rows.subList(cut, rows.size())));
      assertThat(score("--catalogue", CATALOGUE, "--events", a, b).json().get("scores"))
          .isEqualTo(expected);
    }
  }

  @Test
  void backtestsTheExample() throws IOException {
    Path failures =
        Files.writeString(
            folder.resolve("f.csv"),
            "turbine,start,category\nT02,2025-05-10,bearing\nT01,2025-05-01,generator\n");
    JsonNode result =
        Run.of(
                "scada",
                "backtest",
                "--catalogue",
                CATALOGUE,
                "--signals",
                SIGNALS,
                "--failures",
                failures,
                "--format",
                "json")
            .json();
    assertThat(Stream.of("failures", "warned", "falseAlerts").map(key -> result.get(key).asInt()))
        .containsExactly(2, 1, 0);
  }

  @Test
  void scoresRealLogs() {
    JsonNode wtphm =
        score("--catalogue", "wtphm", "--events", Shared.file("data/wtphm/event_data.csv"))
            .json()
            .get("scores");
    assertThat(find(wtphm, "21", "fault_pt").get("stoppages").asInt()).isEqualTo(16);
    JsonNode edp =
        score(
                "--catalogue",
                "edp",
                "--from",
                "2016-01-01",
                "--to",
                "2018-01-01",
                "--events",
                Shared.file("data/edp/htw-failures-2016.csv"),
                Shared.file("data/edp/htw-failures-2017.csv"))
            .json()
            .get("scores");
    assertThat(find(edp, "T06", "GENERATOR").get("occurrence").asDouble())
        .isCloseTo(5.421, within(0.0005));
  }

  @Test
  void draftsACatalogueThatScoresItsLog() {
    Path draft = folder.resolve("draft.yaml");
    Run.of("scada", "catalogue", EVENTS, "-o", draft).ok();
    assertThat(
            score("--catalogue", draft, "--events", EVENTS)
                .json()
                .get("scores")
                .findValues("stoppages"))
        .anyMatch(n -> n.asInt() == 2);
  }

  @Test
  void refusesBadOptions() {
    score().refusedWith("--events");
    score("--events", EVENTS, "--catalogue", "vestas").refusedWith("greenbyte");
    score("--events", EVENTS, "--zone", "Mars").refusedWith("--zone");
    score("--events", EVENTS, "--from", "soon").refusedWith("--from");
    score("--events", EVENTS, "--from", "2025-02-01", "--to", "2025-01-01").refusedWith("--to");
  }
}
