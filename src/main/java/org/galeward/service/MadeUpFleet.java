package org.galeward.service;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.samples.RowSink;
import org.galeward.scada.events.Event;

/**
 * Made-up logs and hourly signals of twelve turbines over twenty weeks, for the default catalogue.
 * Most are healthy. The others each have one story, which ends at {@code now}.
 */
record MadeUpFleet(Instant now) {
  static final List<String> NAMES =
      IntStream.rangeClosed(1, 12).mapToObj(n -> (n < 10 ? "EX0" : "EX") + n).toList();

  private static final int DAYS = 140;
  private static final String HOT_BEARING = "EX03";
  private static final String PITCH_TROUBLE = "EX05";
  private static final String OVER_LIMIT = "EX07";
  private static final String SILENT = "EX09";
  private static final String UNKNOWN_FAULT = "EX10";
  private static final String LOST_SENSOR = "EX11";
  private static final String REPAIRED = "EX12";
  private static final int SILENT_DAYS = 5;
  private static final int REPAIRED_DAYS_AGO = 20;
  private static final List<Map.Entry<String, String>> EVERYDAY_FAULTS =
      List.of(
          Map.entry("FM9", "Pitch angle mismatch"), Map.entry("FM10", "Yaw brake pressure low"),
          Map.entry("FM14", "Wind vane implausible"),
              Map.entry("FM15", "Converter voltage out of range"));

  private static final List<String> SIGNALS =
      CatalogueFile.shipped("default").orElseThrow().signals().layout().names();

  private Instant ago(double days) {
    return now.truncatedTo(ChronoUnit.HOURS).minus(Duration.ofMinutes(Math.round(days * 24 * 60)));
  }

  /** Returns a turbine's log, in time order. */
  List<Event> events(String turbine) {
    SplittableRandom random = new SplittableRandom(turbine.hashCode());
    List<Event> events = new ArrayList<>();
    events.add(event(turbine, 60 + random.nextDouble(40), 7, "", "planned", "Scheduled service"));
    for (double days = DAYS - random.nextDouble(30);
        days > SILENT_DAYS + 1;
        days -= 16 + random.nextDouble(40)) {
      Map.Entry<String, String> fault = EVERYDAY_FAULTS.get(random.nextInt(EVERYDAY_FAULTS.size()));
      events.add(
          event(
              turbine, days, 0.2 + random.nextDouble(3), fault.getKey(), "stop", fault.getValue()));
    }
    switch (turbine) {
      case PITCH_TROUBLE ->
          Stream.of(17.3, 11.6, 6.2, 2.8)
              .forEach(
                  days ->
                      events.add(event(turbine, days, 9, "FM9", "stop", "Pitch angle mismatch")));
      case UNKNOWN_FAULT -> events.add(event(turbine, 9.4, 80, "", "stop", "Safety chain open"));
      case REPAIRED ->
          events.add(
              new Event(
                  turbine,
                  ago(REPAIRED_DAYS_AGO),
                  null,
                  "FM13",
                  "",
                  "repaired",
                  "Oil cooler cleaned",
                  false));
      default -> {}
    }
    events.sort(Event.ORDER);
    return events;
  }

  private Event event(
      String turbine, double daysAgo, double hours, String code, String status, String message) {
    return new Event(
        turbine, ago(daysAgo), ago(daysAgo - hours / 24), code, "", status, message, false);
  }

  /** Gives a turbine's samples, in time order. */
  void signals(String turbine, RowSink sink) {

    List<Event> stops = events(turbine).stream().filter(event -> event.end() != null).toList();
    SplittableRandom weather = new SplittableRandom(1);
    SplittableRandom own = new SplittableRandom(turbine.hashCode());
    double wind = 0;
    double heat = 0;
    for (int hoursAgo = DAYS * 24;
        hoursAgo >= (turbine.equals(SILENT) ? SILENT_DAYS * 24 : 0);
        hoursAgo--) {
      double days = hoursAgo / 24.0;
      Instant time = ago(days);
      wind = 0.96 * wind + 0.07 * weather.nextGaussian();
      boolean stopped =
          stops.stream()
              .anyMatch(stop -> !time.isBefore(stop.start()) && time.isBefore(stop.end()));
      double load =
          stopped ? 0 : Math.max(0.05, Math.min(1, 0.55 + wind + 0.03 * own.nextGaussian()));
      heat += 0.6 * (load - heat);
      double air =
          11 + 4 * Math.sin(days / 9) + 2 * Math.sin(2 * Math.PI * days) + 0.2 * own.nextGaussian();
      double bearingFault = turbine.equals(HOT_BEARING) ? Math.max(0, 0.4 * (18 - days)) : 0;
      double oilFault =
          turbine.equals(REPAIRED) && days > REPAIRED_DAYS_AGO
              ? Math.max(0, 0.45 * (40 - days))
              : 0;
      double housing = air + 15 + 35 * heat;
      Map<String, Double> values =
          Map.of(
              "power_kw",
              3_600 * load,
              "rotor_rpm",
              stopped ? 0 : 6 + 7 * Math.sqrt(load),
              "ambient_temp",
              air,
              "main_bearing_temp",
              air + 12 + 14 * heat + bearingFault + 0.4 * own.nextGaussian(),
              "generator_housing_temp",
              (turbine.equals(OVER_LIMIT) && hoursAgo < 9 ? 81 - 0.5 * hoursAgo : housing)
                  + 0.4 * own.nextGaussian(),
              "generator_winding_temp",
              turbine.equals(LOST_SENSOR) && days < 9
                  ? Double.NaN
                  : air + 25 + 55 * heat + 0.6 * own.nextGaussian(),
              "gearbox_oil_temp",
              air + 30 + 16 * heat + oilFault + 0.4 * own.nextGaussian());
      sink.accept(
          time.getEpochSecond(),
          0,
          SIGNALS.stream()
              .mapToDouble(name -> Math.rint(10 * values.getOrDefault(name, Double.NaN)) / 10)
              .toArray());
    }
  }
}
