package org.galeward.scada.events;

import java.time.Duration;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;

/**
 * The constants of the event method, which docs/method/event-scoring.md explains.
 *
 * @param occurrenceDays the days between stoppages at an occurrence of 1, 2 and so on to 10
 * @param severityHours the mean downtime at a severity of 1, 3, 5, 7 and 9
 * @param uncoveredMinutes how long a fault must outlast the stop that covered it, to count
 * @param clearDays how long a job's cause must be gone before the service closes the job
 */
public record EventMethod(
    double mergeMinutes,
    double warningMinMinutes,
    double warningMaxDays,
    double priorStoppages,
    double minObservedDays,
    double minTurbineDays,
    List<Double> occurrenceDays,
    List<Double> severityHours,
    Scores defaults,
    double limitOccurrence,
    double driftOccurrence,
    double recentDays,
    double uncoveredMinutes,
    double clearDays) {
  public static final EventMethod STANDARD =
      new EventMethod(
          10,
          10,
          7,
          0.5,
          1,
          90,
          List.of(1_500_000.0, 150_000.0, 15_000.0, 2_000.0, 400.0, 80.0, 20.0, 8.0, 3.0, 2.0),
          List.of(1.0 / 6, 1.0, 8.0, 72.0, 720.0),
          new Scores(5.5, 3, 5.5),
          9,
          7,
          30,
          60,
          14);

  static final double MINUTE = 60_000;
  static final double HOUR = 60 * MINUTE;
  static final double DAY = 24 * HOUR;

  public EventMethod {
    occurrenceDays = List.copyOf(occurrenceDays);
    severityHours = List.copyOf(severityHours);
    requireSteps(occurrenceDays, 10, -1, "occurrence_days must be 10 falling numbers above 0.");
    requireSteps(severityHours, 5, 1, "severity_hours must be 5 rising numbers above 0.");
    // A wide window is what lets a few remembered warnings stand for all of them.
    if (!(warningMaxDays * DAY >= 2 * warningMinMinutes * MINUTE)) {
      throw new InputException(
          "",
          "warning_max_days must be at least twice as long as warning_min_minutes.",
          "Widen the window.");
    }
  }

  /** Returns the occurrence, from 1 to 10, of a rate per day. */
  double occurrence(double rate) {
    return 1 + position(occurrenceDays, 1 / rate);
  }

  /** Returns the severity, from 1 to 9, of a mean downtime. */
  double severity(double hours) {
    return 1 + 2 * position(severityHours, hours);
  }

  public Duration recent() {
    return Duration.ofMillis(recentMillis());
  }

  public Duration clear() {
    return Duration.ofMillis(Math.round(clearDays * DAY));
  }

  public Duration merge() {
    return Duration.ofMillis(mergeMillis());
  }

  long recentMillis() {
    return Math.round(recentDays * DAY);
  }

  long uncoveredMillis() {
    return Math.round(uncoveredMinutes * MINUTE);
  }

  long mergeMillis() {
    return Math.round(mergeMinutes * MINUTE);
  }

  // Each step adds the share of it, in the logarithm, that the value has passed.
  private static double position(List<Double> steps, double value) {
    double position = 0;
    for (int i = 1; i < steps.size(); i++) {
      double share = Math.log(value / steps.get(i - 1)) / Math.log(steps.get(i) / steps.get(i - 1));
      position += Math.max(0, Math.min(1, share));
    }
    return position;
  }

  private static void requireSteps(List<Double> steps, int size, int sign, String demand) {
    boolean sound = steps.size() == size && steps.stream().allMatch(step -> step > 0);
    for (int i = 1; sound && i < size; i++) {
      sound = sign * (steps.get(i) - steps.get(i - 1)) > 0;
    }
    if (!sound) {
      throw new InputException("", demand, "Correct the list.");
    }
  }
}
