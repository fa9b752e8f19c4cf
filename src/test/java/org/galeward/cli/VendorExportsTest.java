package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files, each in a form that some vendor's export has. */
class VendorExportsTest {
  private static final Path CASES = Path.of("src/test/resources/cases/exports");

  @TempDir Path folder;

  private Path catalogue(String name, Path file) {
    if (!name.equals("drafted")) {
      return name.endsWith(".yaml") ? CASES.resolve(name) : Path.of(name);
    }
    Path draft = folder.resolve("draft.yaml");
    Run.of("scada", "catalogue", file, "-o", draft).ok();
    return draft;
  }

  private static Run score(Path catalogue, String option, Path file) {
    return Run.of("scada", "score", "--format", "json", "--catalogue", catalogue, option, file);
  }

  private static String stoppages(Run run) {
    return run.json()
        .get("scores")
        .valueStream()
        .filter(row -> row.get("stoppages").asInt() > 0)
        .map(
            row ->
                Stream.of("turbine", "id", "stoppages", "downtimeHours")
                    .map(key -> row.get(key).asText())
                    .collect(Collectors.joining(" ")))
        .sorted()
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      log-sheet-per-turbine.xlsx, pitch.yaml,       X1 PITCH 2 3; X2 PITCH 2 3
      duration-over-a-day.xlsx,   pitch.yaml,       X1 PITCH 2 33
      date-and-time-events.csv,   drafted,          A1 GEAR_OIL_LOW 4 3.5
      on-off-rows.csv,            drafted,          A1 GEAR_OIL_LOW 1 4; A1 YAW_ERROR 1 2
      float-codes.csv,            float-codes.yaml, 7001 PITCH 1 2; 7002 PITCH 1 3
      colon-milliseconds.csv,     default,          A1 FM1 2 1
      chinese-headings.csv,       drafted,          A1 齿轮油位低 1 1; A2 偏航故障 1 2
      """)
  void aLogGivesItsStoppagesAndHours(String name, String catalogue, String expected) {
    Path file = CASES.resolve(name);
    assertThat(stoppages(score(catalogue(catalogue, file), "--events", file))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      date-and-time-signals.csv, 3,  limit
      tall.csv,                  6,  normal
      wide.csv,                  12, limit normal
      units-row.csv,             6,  normal
      unit-in-heading.csv,       6,  normal
      """)
  void signalsGiveTheirSamplesAndConditions(String name, int samples, String conditions) {
    JsonNode result = score(CASES.resolve("bearing.yaml"), "--signals", CASES.resolve(name)).json();
    assertThat(result.at("/counts/signals/samples").asInt()).isEqualTo(samples);
    assertThat(result.get("scores").findValuesAsText("condition"))
        .containsExactly(conditions.split(" "));
  }

  @Test
  void aStandingAlarmIsNamedAndTheDraftSaysHowToLeaveItOut() throws IOException {
    Path file = CASES.resolve("standing-alarm.csv");
    Path draft = catalogue("drafted", file);
    assertThat(score(draft, "--events", file).err())
        .contains("\"Pitch grease low\" looks like a standing alarm");

    takeAdvice(draft);
    assertThat(stoppages(score(draft, "--events", file))).isEqualTo("A1 CONVERTER_TRIP 3 6");
  }

  private static void takeAdvice(Path draft) throws IOException {
    Files.writeString(
        draft,
        Files.readString(draft).replaceFirst("(?m)^stop: .*", "").replace("# stop: ", "stop: "));
  }

  @Test
  void anExceptedAlarmIsNoStopThoughItsCategoryIsAModesId() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("log.csv"),
            """
            turbine,start,end,code,category,message
            A1,2024-01-01 00:00,2024-12-01 00:00,7,pitch,hidden
            A1,2024-02-01 00:00,2024-02-01 02:00,8,pitch,hidden
            A1,2024-03-01 00:00,2024-03-01 03:00,8,pitch,hidden
            A1,2024-04-01 00:00,2024-04-01 04:00,9,ok,hidden
            """);
    Path draft = catalogue("drafted", file);
    takeAdvice(draft);
    assertThat(stoppages(score(draft, "--events", file))).isEqualTo("A1 PITCH 2 5");

    Files.writeString(draft, "stop: {all: true, except: {statuses: ['']}}\nmodes: [{id: PITCH}]\n");
    assertThat(stoppages(score(draft, "--events", file))).startsWith("A1 PITCH 1 ");
  }

  @Test
  void warnsOfADurationInAnotherUnitThanItsHeadingSays() {
    assertThat(score(Path.of("default"), "--events", CASES.resolve("duration-unit.csv")).err())
        .contains("line 2: \"Duration (min)\" is \"300\", but the row's end is 5 minutes after");
  }

  @Test
  void warnsWhenTheLogAndTheSignalsShareNoTurbine() {
    Run run =
        Run.of(
            "scada",
            "score",
            "--catalogue",
            CASES.resolve("bearing.yaml"),
            "--events",
            CASES.resolve("other-turbine-name.csv"),
            "--signals",
            CASES.resolve("tall.csv"));
    assertThat(run.err())
        .contains(
            "share no turbine: the log has \"A01\", and the nearest in the signals is \"A1\"");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("export.csv"), text);
  }

  @Test
  void aLogOfStatesWithAFaultFlagStopsOnlyForItsFaults() throws IOException {
    Path file =
        file(
            """
  Time,Plant,Main Status,Status Text,FaultMsg
  2024-03-01 01:00,WEC1,0,Turbine in operation,FALSE
  2024-03-02 01:00,WEC1,62,Feeding fault,TRUE
  2024-03-02 03:00,WEC1,0,Turbine starting,FALSE
  2024-03-02 04:00,WEC1,0,Turbine in operation,FALSE
  2024-03-03 04:00,WEC1,2,Lack of wind,FALSE
  """);
    assertThat(stoppages(score(catalogue("drafted", file), "--events", file)))
        .isEqualTo("WEC1 FEEDING_FAULT 1 3");
  }

  @Test
  void findsTimesUnderNoHeadingAndAStationBesideATurbinesState() throws IOException {
    Path file =
        file(
            ",wtc_Turbstat_endvalue,StationId,ActivePower,GearOilTemp\n2024-03-01 01:00:00,1,2304510,800,55\n2024-03-01 01:10:00,1,2304510,810,56\n");
    JsonNode result = score(catalogue("drafted", file), "--signals", file).json();
    assertThat(
            List.of(
                result.at("/scores/0/turbine").asText(),
                result.at("/scores/0/id").asText(),
                result.at("/counts/signals/samples").asText()))
        .containsExactly("2304510", "GEARBOX_OIL", "2");
  }
}
