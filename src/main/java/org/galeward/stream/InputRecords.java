package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.worksheet.ModeJson;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.scada.Catalogue;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.signals.SignalLayout;
import org.jspecify.annotations.Nullable;

/** Reads the values of the input topics. One thread uses it. */
final class InputRecords {
  static final int MAX_BYTES = 256 << 10;
  static final int MAX_NAME = 200;

  private static final int OTHER = -1;
  private static final int TIME = -2;
  private static final int TURBINE = -3;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
          .build();

  private final Catalogue catalogue;
  private final TimeOptions times;
  private final Map<String, Integer> roles = new HashMap<>();
  private final Map<String, Integer> seen = new HashMap<>();

  InputRecords(Catalogue catalogue, TimeOptions times) {
    this.catalogue = catalogue;
    this.times = times;
    SignalLayout layout = catalogue.signals().layout();
    Stream.of("time", layout.time()).forEach(name -> roles.put(Table.key(name), TIME));
    Stream.of("turbine", layout.turbine()).forEach(name -> roles.put(Table.key(name), TURBINE));
    IntStream.range(0, layout.names().size())
        .forEach(i -> roles.put(Table.key(layout.names().get(i)), i));
  }

  /** Returns the turbine that a key names. */
  static String turbine(byte @Nullable [] key) {
    String name = key == null ? "" : new String(key, UTF_8);
    if (name.isEmpty()
        || name.length() > MAX_NAME
        || !name.equals(name.strip())
        || name.chars().anyMatch(c -> Character.isISOControl(c) || c == 0xFFFD)) {
      throw new InputException(
          "the key",
          Text.quote(name) + " is no turbine's name.",
          "Key each record by its turbine, as plain UTF-8 of up to " + MAX_NAME + " characters.");
    }
    return name;
  }

  private static void requireOwn(String turbine, @Nullable String named) {
    if (named != null && !named.equals(turbine)) {
      throw new InputException(
          "",
          "the value names turbine "
              + Text.quote(named)
              + ", but the key is "
              + Text.quote(turbine)
              + ".",
          "Key each record by its turbine.");
    }
  }

  /** Returns a record's events, in time order. */
  List<Event> events(String turbine, byte[] value, Instant now) {
    List<Event> events =
        new FeedBatch(Source.of("the record", value), times, turbine, now)
            .events(catalogue.events().layouts(), warning -> {});
    if (events.isEmpty()) {
      throw new InputException(
          "", "the record holds no event.", "Send an object with at least a start.");
    }
    events.forEach(event -> requireOwn(turbine, event.turbine()));
    return events;
  }

  List<FailureMode> scores(String turbine, byte[] value) {
    List<FailureMode> modes = ModeJson.plain(value, TurbineStanding.MAX_MODES);
    if (modes.isEmpty()) {
      modes =
          ModeJson.plain(
              ("[" + new String(value, UTF_8) + "]").getBytes(UTF_8), TurbineStanding.MAX_MODES);
    }
    if (modes.isEmpty()) {
      modes = Worksheet.modes(Source.of("the record", value));
    }
    Set<String> ids = new HashSet<>();
    for (FailureMode mode : modes) {
      requireOwn(turbine, mode.turbine());
      if (mode.id().matches("row \\d+")
          || !ids.add(mode.id())
          || Stream.of(mode.id(), mode.assembly(), mode.name())
              .anyMatch(text -> text != null && text.length() > MAX_NAME)) {
        throw new InputException(
            "",
            "a mode has no id of its own, or a name of over " + MAX_NAME + " characters.",
            "Give each mode a short id.");
      }
    }
    return modes.stream().map(mode -> completed(turbine, mode)).toList();
  }

  /** Gives a mode its turbine and, if it has only an id, the names in the catalogue. */
  private FailureMode completed(String turbine, FailureMode mode) {
    ModeEntry known =
        mode.assembly() != null || mode.name() != null
            ? null
            : catalogue.events().modes().stream()
                .filter(entry -> entry.id().equals(mode.id()))
                .findFirst()
                .orElse(null);
    return new FailureMode(
        mode.id(),
        turbine,
        known == null ? mode.assembly() : known.assembly(),
        known == null ? mode.name() : known.name(),
        mode.scores(),
        mode.evidence());
  }

  /** Returns the time of a record of scores, if it is an object that has one. */
  @Nullable Instant timeOfScores(byte[] value, Instant now) {
    try (JsonParser json = JSON.createParser(value)) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          json.nextToken();
          if (key.equals("time")) {
            return time(json.getText(), now);
          }
          json.skipChildren();
        }
      }
      return null;
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** Fills in a record's values, NaN where it has none, and returns its time. */
  Instant sample(String turbine, byte[] value, double[] values, Instant now) {
    Arrays.fill(values, Double.NaN);
    Instant time = null;
    boolean any = false;
    try (JsonParser json = JSON.createParser(value)) {
      boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
      for (String key = isObject ? json.nextFieldName() : null;
          key != null;
          key = json.nextFieldName()) {
        json.nextToken();
        int role = role(key);
        switch (role) {
          case TIME -> time = time(json.getText(), now);
          case TURBINE -> requireOwn(turbine, json.getText());
          case OTHER -> json.skipChildren();
          default -> values[role] = number(json, key);
        }
        any |= role >= 0;
      }
      if (time == null || !any || json.nextToken() != null) {
        throw new InputException(
            "",
            "the record is not one object with a time and a signal that the catalogue watches.",
            "Send \"time\" with any of " + catalogue.signals().layout().names() + ".");
      }
    } catch (IOException e) {
      throw malformed(e);
    }
    return time;
  }

  private int role(String key) {
    if (seen.size() > 10_000) {
      seen.clear();
    }
    return key.length() > MAX_NAME
        ? OTHER
        : seen.computeIfAbsent(key, name -> roles.getOrDefault(Table.key(name), OTHER));
  }

  private static double number(JsonParser json, String key) throws IOException {
    if (json.currentToken().isNumeric()) {
      double number = json.getDoubleValue();
      return Double.isFinite(number) ? number : Double.NaN;
    }
    String text = json.getText().strip();
    double number = Numbers.parse(text);
    if (Double.isNaN(number) && !text.matches("(?i)|null|nan|n/a")) {
      throw new InputException(
          "",
          key + " is " + Text.quote(text) + ", but must be a number.",
          "Send null for a missing value.");
    }
    return number;
  }

  private Instant time(String text, Instant now) {
    Instant time = Times.parse(text, times);
    if (time.isAfter(now.plus(FeedBatch.MAX_AHEAD))) {
      throw new InputException(
          "",
          "its time, " + time + ", is over a day ahead of the clock.",
          "Check the sender's clock.");
    }
    return time;
  }

  private static InputException malformed(IOException fault) {
    String reason =
        fault instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : fault.getMessage();
    return new InputException("", "this is not valid JSON: " + reason + ".", "");
  }
}
