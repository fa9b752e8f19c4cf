package org.galeward.service;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.Scores;

/** Twelve made-up turbines over twelve weeks: the published modes, with invented scores. */
record MadeUpFleet(List<FailureMode> published, Instant now) {
  static final List<String> NAMES =
      IntStream.rangeClosed(1, 12).mapToObj(n -> (n < 10 ? "EX0" : "EX") + n).toList();
  static final List<Integer> DAYS_AGO = List.of(84, 70, 56, 42, 28, 21, 14, 9, 5, 2, 0);

  private static final int DAYS = 84;
  private static final int OBSERVED_DAYS = 730;
  private static final String SILENT = "EX09";
  private static final int SILENT_DAYS = 5;
  private static final Map<String, String> SIGNALS =
      Map.of(
          "FM3",
          "main bearing temperature",
          "FM6",
          "stator temperature",
          "FM13",
          "gear oil temperature");

  /** A mode whose occurrence moves evenly over some days, up to an alert if it has one. */
  private record Story(int from, int to, int days, Health.Alert alert) {}

  private static final Map<String, Story> STORIES =
      Map.of(
          "EX03/FM3", new Story(2, 8, 42, Health.Alert.DRIFT),
          "EX03/FM4", new Story(2, 5, 28, Health.Alert.NONE),
          "EX07/FM6", new Story(2, 8, 14, Health.Alert.LIMIT),
          "EX12/FM13", new Story(2, 8, 70, Health.Alert.DRIFT),
          "EX05/FM1", new Story(8, 2, 9, Health.Alert.NONE),
          "EX10/FM15", new Story(2, 7, 56, Health.Alert.NONE));

  Instant time(int daysAgo) {
    return now.minus(Duration.ofDays(daysAgo));
  }

  /** Only the silent turbine has a time of data, or all would turn stale a day after loading. */
  TurbineInputs inputs(String turbine, int daysAgo) {
    boolean silent = turbine.equals(SILENT);
    int day = silent ? Math.max(daysAgo, SILENT_DAYS) : daysAgo;
    return new TurbineInputs(
        published.stream().map(mode -> mode(turbine, mode, day)).toList(),
        List.of(),
        silent ? time(day) : null);
  }

  private FailureMode mode(String turbine, FailureMode mode, int daysAgo) {
    int occurrence = occurrence(turbine, mode, daysAgo);
    int stoppages = occurrence - 1;
    Evidence evidence =
        new Evidence(
            Evidence.Basis.CATALOGUE,
            Evidence.Basis.MEASURED,
            Evidence.Basis.CATALOGUE,
            stoppages,
            stoppages * mode.scores().severity() * 2.5,
            OBSERVED_DAYS - daysAgo,
            NAMES.stream().mapToInt(name -> occurrence(name, mode, daysAgo) - 1).sum(),
            0,
            health(turbine, mode, daysAgo));
    int growth = Math.max(0, occurrence - 2) / 2;
    // A sound turbine scores well below the published farm, and nears it as a fault grows.
    Scores scores =
        new Scores(
            Math.max(1, mode.scores().severity() - 3 + growth),
            occurrence,
            Math.min(3, mode.scores().detection()));
    return new FailureMode(mode.id(), turbine, mode.assembly(), mode.name(), scores, evidence);
  }

  private static int occurrence(String turbine, FailureMode mode, int daysAgo) {
    Story story = STORIES.get(turbine + "/" + mode.id());
    if (story != null) {
      return story.to()
          + (story.from() - story.to()) * Math.min(daysAgo, story.days()) / story.days();
    }
    SplittableRandom random = new SplittableRandom((turbine + mode.id()).hashCode());
    int usual = 1 + random.nextInt(3);
    return usual + (random.nextInt(4 * DAYS) < DAYS - daysAgo ? 1 : 0);
  }

  private Health health(String turbine, FailureMode mode, int daysAgo) {
    String signal = SIGNALS.get(mode.id());
    if (signal == null) {
      return Health.UNWATCHED;
    }
    Story story = STORIES.get(turbine + "/" + mode.id());
    if (story != null && daysAgo <= story.days() / 2) {
      return new Health(
          story.alert(),
          true,
          signal,
          6.5 - 3.0 * daysAgo / story.days(),
          time(story.days() / 2).truncatedTo(ChronoUnit.HOURS));
    }
    boolean lost = turbine.equals("EX11") && mode.id().equals("FM6") && daysAgo < 9;
    return new Health(Health.Alert.NONE, !lost, signal, lost ? Double.NaN : 0.3, null);
  }
}
