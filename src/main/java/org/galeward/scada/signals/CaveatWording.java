package org.galeward.scada.signals;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import org.galeward.fmea.SignalLoss;
import org.galeward.fmea.Text;
import org.galeward.scada.signals.Caveat.Cause;
import org.jspecify.annotations.Nullable;

/** Puts into words what keeps one turbine's signals from being watched in full. */
final class CaveatWording {
  private static final double HOTTEST_AIR = 60;
  private static final double ZERO_CELSIUS = 273.15;

  private final SignalRules rules;
  private final List<String> names;
  private final SampleClock clock;
  private final QualityScreen screen;

  CaveatWording(SignalRules rules, CurrentSample inputs) {
    this.rules = rules;
    names = rules.layout().names();
    clock = inputs.clock();
    screen = inputs.screen();
  }

  Caveat neverSent(String signal) {
    return new Caveat(
        Cause.NEVER_SENT,
        clock.first() == SampleClock.NEVER
            ? "The turbine has sent no signals."
            : "The turbine has never sent " + signal + ".");
  }

  /** Returns null if each of the columns has a recent sound value. */
  @Nullable Caveat ofLoss(List<Integer> columns, long now) {
    double staleSeconds = rules.get(SignalConstant.STALE_HOURS) * SampleClock.HOUR;
    List<Integer> lost =
        columns.stream()
            .filter(column -> !SampleClock.within(screen.lastSound(column), now, staleSeconds))
            .toList();
    if (lost.isEmpty()) {
      return null;
    }
    long since =
        lost.stream()
            .mapToLong(column -> Math.max(clock.first(), screen.lastSound(column)))
            .min()
            .orElseThrow();
    String sentence =
        SampleClock.within(clock.last(), now, staleSeconds)
            ? lost.stream().map(this::lossOf).collect(joining("; "))
            : "The turbine has sent no signals since " + date(clock.last());
    return new Caveat(
        Cause.NO_SOUND_DATA,
        sentence + ".",
        new SignalLoss(lost.stream().map(names::get).toList(), Instant.ofEpochSecond(since)));
  }

  private String lossOf(int column) {
    String name = names.get(column);
    if (!screen.reported(column)) {
      return "Drift cannot be watched without " + name + ", which the turbine has never sent";
    }
    double value = screen.lastReported(column);
    long last = screen.lastSound(column);
    return name
        + (last == SampleClock.NEVER
            ? " has never had a sound value"
            : " has had no sound value since " + date(last))
        + switch (screen.flaw(column)) {
          case NONE -> "";
          case MISSING -> ", as it is missing";
          case FROZEN -> ", as it is frozen at " + Text.rounded(value, 2) + unit(column);
          case IMPOSSIBLE ->
              ", as a reading of "
                  + Text.rounded(value, 2)
                  + " is impossible"
                  + likelyUnit(column, value);
        };
  }

  private String unit(int column) {
    return column >= QualityScreen.AMBIENT && rules.isTemperature(names.get(column)) ? " °C" : "";
  }

  private String likelyUnit(int column, double value) {
    if (column == QualityScreen.POWER) {
      return screen.powerUnit().suggestsWatts(value) ? " unless it is in watts" : "";
    }
    if (unit(column).isEmpty()) {
      return "";
    }
    WatchedSignal.Range possible = rules.possible(names.get(column));
    if (value > ZERO_CELSIUS - 30 && possible.contains(value - ZERO_CELSIUS)) {
      return " unless it is in kelvin";
    }
    return value > 0 && possible.contains((value - 32) / 1.8) ? " unless it is in °F" : "";
  }

  @Nullable Caveat ofFit(String signal, Fit fit) {
    int ambient = ThermalLoad.termOf(QualityScreen.AMBIENT);
    if (fit.uses(ambient)) {
      double hottest = fit.terms().get(ambient).high();
      return hottest <= HOTTEST_AIR
          ? null
          : new Caveat(
              Cause.FAHRENHEIT,
              rules.ambient()
                  + " has reached "
                  + Text.rounded(hottest, 1)
                  + ", so the temperatures may be in °F, but they are judged as °C.");
    }
    return fit.usesReferences()
        ? null
        : new Caveat(
            Cause.NO_AMBIENT,
            signal
                + " was fitted without an ambient temperature, so the seasons can raise a drift alert.");
  }

  Caveat watts() {
    return new Caveat(
        Cause.WATTS, rules.power() + " is too large for kilowatts, and is read as watts.");
  }

  Caveat longInterval() {
    double hours = (double) clock.step() / SampleClock.HOUR;
    return new Caveat(
        Cause.LONG_INTERVAL,
        "The samples come at an interval of "
            + Text.rounded(hours, 1)
            + " h, but drift needs a regular one of at most "
            + SampleClock.LONGEST_INTERVAL / SampleClock.HOUR
            + " h.");
  }

  Caveat training(String signal, long replaced, long end) {
    return replaced == SampleClock.NEVER
        ? new Caveat(
            Cause.TRAINING,
            signal + " is in training, so its drift will be watched from " + date(end) + ".")
        : new Caveat(
            Cause.NEW_PART,
            signal
                + " is in training after the replacement on "
                + date(replaced)
                + ", so its drift will be watched again from "
                + date(end)
                + ".");
  }

  Caveat notInSavedModel(String signal) {
    return new Caveat(
        Cause.NOT_IN_SAVED_MODEL,
        "The saved model has no fit for " + signal + ", so its drift is not watched.");
  }

  Caveat noProduction() {
    return new Caveat(
        Cause.NO_PRODUCTION,
        "Drift is learnt in production, but "
            + rules.power()
            + (screen.powerUnit().negativeOnAverage()
                ? " is negative on average, as if its sign were reversed."
                : " has shown none since " + date(clock.first()) + "."));
  }

  Caveat tooLittleTraining(String signal, long end, boolean goesOn) {
    return new Caveat(
        Cause.TOO_LITTLE_TRAINING,
        signal
            + " had under "
            + Text.number(rules.get(SignalConstant.MIN_TRAIN_DAYS))
            + " days of sound data in production when its training period ended on "
            + date(end)
            + (goesOn
                ? ", so its drift will be watched once it has that many."
                : ", so its drift is not watched."));
  }

  Caveat outsideTraining(String signal, long since) {
    return new Caveat(
        Cause.OUTSIDE_TRAINING,
        unjudged(signal, since) + "the load or the weather is far outside what its training saw.");
  }

  Caveat calm(String signal, long since) {
    return new Caveat(
        Cause.CALM, unjudged(signal, since) + "the turbine has not been producing steadily.");
  }

  private static String unjudged(String signal, long since) {
    return "The drift of " + signal + " has not been judged since " + date(since) + ", as ";
  }

  private static String date(long time) {
    return Text.date(Instant.ofEpochSecond(time));
  }
}
