package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.galeward.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalWarningsTest {
  @TempDir Path folder;

  private static Run score(Path catalogue, Path signals) {
    return Run.of(
        "scada", "score", "--format", "json", "--catalogue", catalogue, "--signals", signals);
  }

  private Run scoreMadeUp(String watch, int hours, int days, double kilowatt) throws IOException {
    StringBuilder rows = new StringBuilder("turbine,time,power_kw,oil\n");
    for (int hour = 0; hour < days * 24; hour += hours) {
      double power = 1000 + 500 * Math.sin(hour / 7.0);
      Instant time = Instant.parse("2024-01-01T00:00:00Z").plusSeconds(3_600L * hour);
      rows.append("A," + time + "," + power * kilowatt + "," + (30 + power / 100) + "\n");
    }
    return score(
        Files.writeString(
            folder.resolve("oil.yaml"),
            "signals: {train_days: 20}\nmodes: [{id: OIL, signals: [" + watch + "]}]"),
        Files.writeString(folder.resolve("oil.csv"), rows));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 30, 1, the seasons can raise",
    "1, 30, 1000, read as watts",
    "1, 30, 0, power_kw has shown none",
    "1, 5, 1, watched from 21 January 2024",
    "24, 30, 1, an interval of 24 h"
  })
  void namesTheTrueCause(int hours, int days, double kilowatt, String cause) throws IOException {
    Run run = scoreMadeUp("oil", hours, days, kilowatt);
    run.ok();
    assertThat(run.err()).contains(cause).doesNotContain("--train-to");
  }

  @Test
  void saysNothingOfDriftWhereOnlyALimitIsWatched() throws IOException {
    Run run = scoreMadeUp("{signal: oil, limit: 75, drift: false, unit: bar}", 1, 30, 1);
    assertThat(run.json().findValuesAsText("condition")).containsExactly("normal");
    assertThat(run.err()).doesNotContainIgnoringCase("drift");
  }

  @ParameterizedTest
  @CsvSource({
    "watts, bearing, drift, 2024-03-27",
    "seasons, seasons, normal, ''",
    "load-fault, bearing, drift, 2024-02-01",
    "frozen-power-hot, bearing, unknown, ''",
    "control-hot, bearing, drift, 2024-04-02",
    "thousands-comma, bearing, drift, 2024-04-02",
    "three-hourly, bearing, drift, 2024-04-03"
  })
  void judgesTheSharedCases(String signals, String catalogue, String condition, String since) {
    Run run =
        score(
            Shared.file("cases/scada/" + catalogue + ".yaml"),
            Shared.file("cases/scada/" + signals + ".csv.gz"));
    assertThat(run.json().findValuesAsText("condition")).containsExactly(condition);
    assertThat(run.json().findPath("alertSince").asText().split("T", -1)[0]).isEqualTo(since);
  }
}
