package org.galeward.fmea;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the evidence shows of one mode, in sentences that a planner can act on. */
public final class Findings {
  private static final int NAMED_SIGNALS = 3;

  /** One thing that is wrong, and when it began if that is known. */
  public record Finding(String sentence, @Nullable Instant since) {}

  private final String part;
  private final String fault;
  private final String ending;
  private final Evidence evidence;

  private Findings(String part, String fault, String ending, Evidence evidence) {
    this.part = part;
    this.fault = fault;
    this.ending = ending;
    this.evidence = evidence;
  }

  /** Returns the findings of a mode that has evidence. */
  public static Findings of(FailureMode mode) {
    String name = mode.name();
    String fault = name == null ? Text.printable(mode.id()) : Text.printable(name);
    return new Findings(part(mode), fault, ".", Objects.requireNonNull(mode.evidence()));
  }

  public static Findings ofUnmatched(String message, Evidence evidence) {
    return new Findings("", Text.quote(message), ", and the catalogue lacks this fault.", evidence);
  }

  /** Returns a mode's part as it stands within a sentence: {@code the main bearing}. */
  public static String part(FailureMode mode) {
    String assembly = mode.assembly();
    if (assembly == null || assembly.isEmpty()) {
      return Text.printable(mode.id());
    }
    // HV transformer keeps its capitals.
    boolean plainWord = assembly.length() > 1 && Character.isLowerCase(assembly.charAt(1));
    return "the "
        + Text.printable(
            plainWord
                ? Character.toLowerCase(assembly.charAt(0)) + assembly.substring(1)
                : assembly);
  }

  public Optional<Finding> alert() {
    Health health = evidence.condition();
    if (health.alert() == Health.Alert.NONE) {
      return Optional.empty();
    }
    boolean drift = health.alert() == Health.Alert.DRIFT;
    String subject = part.startsWith("the ") ? "T" + part.substring(1) : part;
    String signal = Text.printable(Objects.requireNonNullElse(health.signal(), "its signal"));
    String measure =
        health.residual() >= 0.05
            ? (health.known() ? " is " : " was last seen ")
                + amount(health)
                + (drift ? " above normal for its load." : " over it.")
            : " is in alert.";
    return Optional.of(
        new Finding(
            subject
                + (drift ? " has run hot" : " has been over its limit")
                + since(health.since())
                + ": "
                + signal
                + measure,
            health.since()));
  }

  /**
   * Returns the size of a residual, with its unit. Older files name none, even for a temperature.
   */
  public static String amount(Health health) {
    boolean temperature =
        health.alert() != Health.Alert.LIMIT
            || String.valueOf(health.signal()).toLowerCase(Locale.ROOT).contains("temp");
    String unit = health.unit().isEmpty() && temperature ? "°C" : health.unit();
    return (Text.fixed(Math.abs(health.residual()), 1) + " " + Text.printable(unit)).strip();
  }

  public Optional<Finding> standstill() {
    Instant start = evidence.recent().stoppedSince();
    return start == null
        ? Optional.empty()
        : Optional.of(
            new Finding(
                fault
                    + " has kept the turbine stopped for "
                    + hours(evidence.stoppedHours())
                    + ","
                    + since(start)
                    + ending,
                start));
  }

  public Optional<Finding> stoppages() {
    RecentStoppages recent = evidence.recent();
    if (recent.count() == 0) {
      return Optional.empty();
    }
    Instant first = recent.since();
    String length = recent.downtimeHours() > 0 ? ", for " + hours(recent.downtimeHours()) : "";
    String what =
        recent.count() == 1
            ? " stopped the turbine "
                + (first == null ? "recently" : "on " + Text.date(first))
                + length
            : " has stopped the turbine "
                + recent.count()
                + " times"
                + (first == null ? " recently" : since(first))
                + (length.isEmpty() ? "" : length + " in all");
    return Optional.of(new Finding(fault + what + ending, first));
  }

  public static Finding raisedByPost(FailureMode mode, String grade) {
    Scores scores = mode.scores();
    return new Finding(
        "Posted scores raised "
            + Text.printable(requireNonNullElse(mode.name(), mode.id()))
            + " to "
            + grade
            + ", with severity "
            + Text.rounded(scores.severity(), 1)
            + ", occurrence "
            + Text.rounded(scores.occurrence(), 1)
            + " and detection "
            + Text.rounded(scores.detection(), 1)
            + ".",
        null);
  }

  /** Returns the signals that some modes of one turbine have lost. */
  public static Optional<Finding> lostSignals(List<FailureMode> modes) {
    List<SignalLoss> losses =
        modes.stream()
            .flatMap(mode -> Stream.ofNullable(mode.evidence()))
            .flatMap(known -> Stream.ofNullable(known.condition().loss()))
            .toList();
    if (losses.isEmpty()) {
      return Optional.empty();
    }
    Instant first =
        losses.stream()
            .flatMap(loss -> Stream.ofNullable(loss.since()))
            .min(Comparator.naturalOrder())
            .orElse(null);
    if (first == null) {
      return Optional.of(
          new Finding(
              "The turbine has sent no signals, although others have, so its condition is unknown.",
              null));
    }
    List<String> signals =
        losses.stream().flatMap(loss -> loss.signals().stream()).distinct().sorted().toList();
    String names =
        Text.printable(signals.stream().limit(NAMED_SIGNALS).collect(joining(", ")))
            + (signals.size() > NAMED_SIGNALS
                ? " and " + (signals.size() - NAMED_SIGNALS) + " more"
                : "");
    return Optional.of(
        new Finding(
            "Sound data has been missing"
                + since(first)
                + " for "
                + names
                + ", so a fault could go unseen.",
            first));
  }

  private static String since(@Nullable Instant time) {
    return time == null ? "" : " since " + Text.date(time);
  }

  /** Returns a length of time in hours, or in minutes if it is under one. */
  public static String hours(double hours) {
    if (hours > 0 && hours < 0.95) {
      return Text.count(Math.max(1, Math.round(hours * 60)), "minute");
    }
    String number = Text.rounded(hours, 1);
    return number + (number.equals("1") ? " hour" : " hours");
  }
}
