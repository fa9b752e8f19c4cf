package org.galeward.input.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.scada.signals.Fit;
import org.galeward.scada.signals.NormalModel;
import org.galeward.scada.signals.SignalRules;
import org.jspecify.annotations.Nullable;

/**
 * Saves and reads a fleet's normal-behaviour models, as the JSON that
 * docs/method/signal-monitoring.md describes.
 */
public final class SignalModelFile {
  /** The longest text that is read: room for over 5,000 turbines of 12 signals. */
  public static final int MAX_CHARACTERS = 100_000_000;

  private static final String FORMAT = "galeward-signal-model";
  private static final int VERSION = 1;
  private static final int MAX_ITEMS = 100;
  private static final String REFIT =
      "Give a file that Galeward saved, unchanged, or fit the model again.";
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final String source;
  private final JsonParser in;

  private SignalModelFile(String source, JsonParser in) {
    this.source = source;
    this.in = in;
  }

  /**
   * Returns the text, with the turbines in the order of their names. Every number is kept exactly.
   */
  public static String write(Map<String, NormalModel> byTurbine) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.writeStartObject();
      out.writeStringField("format", FORMAT);
      out.writeNumberField("version", VERSION);
      out.writeObjectFieldStart("turbines");
      for (Map.Entry<String, NormalModel> turbine : new TreeMap<>(byTurbine).entrySet()) {
        out.writeObjectFieldStart(turbine.getKey());
        write(turbine.getValue().basis(), out);
        out.writeObjectFieldStart("fits");
        for (Map.Entry<String, Fit> fit : turbine.getValue().fits().entrySet()) {
          out.writeFieldName(fit.getKey());
          write(fit.getValue(), out);
        }
        out.writeEndObject();
        out.writeEndObject();
      }
      out.writeEndObject();
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(NormalModel.Basis basis, JsonGenerator out) throws IOException {
    out.writeRaw('\n');
    out.writeStringField("power", basis.power());
    out.writeStringField("speed", basis.speed());
    out.writeStringField("ambient", basis.ambient());
    out.writeNumberField("fast_lag_hours", basis.fastLagHours());
    out.writeNumberField("slow_lag_hours", basis.slowLagHours());
    out.writeObjectFieldStart("references");
    for (Map.Entry<String, List<String>> signal : basis.references().entrySet()) {
      out.writeFieldName(signal.getKey());
      out.writeArray(signal.getValue().toArray(String[]::new), 0, signal.getValue().size());
    }
    out.writeEndObject();
  }

  private static void write(Fit fit, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeRaw('\n');
    out.writeNumberField("days", fit.days());
    out.writeNumberField("spread", fit.spread());
    out.writeNumberField("intercept", fit.intercept());
    out.writeArrayFieldStart("terms");
    for (Fit.Term term : fit.terms()) {
      out.writeArray(new double[] {term.weight(), term.low(), term.high()}, 0, 3);
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  /**
   * Returns each turbine's model.
   *
   * @throws InputException if the text is damaged, has a newer version, or does not fit the rules
   */
  public static Map<String, NormalModel> parse(String source, String text, SignalRules rules) {
    String name = Text.printable(source);
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(
          name,
          "The file has " + text.length() + " characters, but the limit is " + MAX_CHARACTERS + ".",
          "Save the fleet's models in several files.");
    }
    String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try (JsonParser head = JSON.createParser(json);
        JsonParser body = JSON.createParser(json)) {
      new SignalModelFile(name, head).requireVersion();
      return new SignalModelFile(name, body).fleet(rules);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          at == null ? name : name + ", line " + at.getLineNr(),
          "This is not valid JSON: " + Text.printable(e.getOriginalMessage()) + ".",
          REFIT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A pass of its own, so that a newer file is refused as newer wherever its version stands.
  private void requireVersion() throws IOException {
    String format = "";
    String version = "missing";
    in.nextToken();
    for (open(); next(); in.skipChildren()) {
      format = in.currentName().equals("format") ? in.getText() : format;
      version = in.currentName().equals("version") ? in.getText() : version;
    }
    if (!format.equals(FORMAT) || in.nextToken() != null) {
      throw new InputException(source, "The file is not one saved signal model.", REFIT);
    }
    if (!version.equals(String.valueOf(VERSION))) {
      throw new InputException(
          source,
          "The model's version is "
              + Text.quote(version)
              + ", but this Galeward reads version "
              + VERSION
              + ".",
          "Use a newer Galeward, or fit the model again.");
    }
  }

  private Map<String, NormalModel> fleet(SignalRules rules) throws IOException {
    Map<String, NormalModel> fleet = null;
    in.nextToken();
    for (open(); next(); ) {
      switch (in.currentName()) {
        case "format", "version" -> {}
        case "turbines" -> fleet = map(() -> model(rules));
        default -> throw unknownKey();
      }
    }
    return Collections.unmodifiableMap(given(fleet, "turbines"));
  }

  private NormalModel model(SignalRules rules) throws IOException {
    String place = place() + ", turbine " + Text.quote(in.currentName());
    Map<String, String> columns = new HashMap<>();
    Map<String, Double> lags = new HashMap<>();
    Map<String, List<String>> references = null;
    Map<String, Fit> fits = null;
    for (open(); next(); ) {
      switch (in.currentName()) {
        case "power", "speed", "ambient" -> columns.put(in.currentName(), text());
        case "fast_lag_hours", "slow_lag_hours" -> lags.put(in.currentName(), number());
        case "references" -> references = map(() -> list(this::text));
        case "fits" -> fits = map(this::fit);
        default -> throw unknownKey();
      }
    }
    NormalModel.Basis basis =
        new NormalModel.Basis(
            given(columns.get("power"), "power"),
            given(columns.get("speed"), "speed"),
            given(columns.get("ambient"), "ambient"),
            given(lags.get("fast_lag_hours"), "fast_lag_hours"),
            given(lags.get("slow_lag_hours"), "slow_lag_hours"),
            given(references, "references"));
    Map<String, Fit> found = given(fits, "fits");
    try {
      basis.require(rules);
      return new NormalModel(basis, found);
    } catch (InputException refusal) {
      throw refusal.at(place);
    }
  }

  private Fit fit() throws IOException {
    Map<String, Double> numbers = new HashMap<>();
    List<Fit.Term> terms = null;
    for (open(); next(); ) {
      switch (in.currentName()) {
        case "days", "spread", "intercept" -> numbers.put(in.currentName(), number());
        case "terms" -> terms = list(this::term);
        default -> throw unknownKey();
      }
    }
    try {
      return new Fit(
          given(numbers.get("intercept"), "intercept"),
          given(terms, "terms"),
          given(numbers.get("spread"), "spread"),
          given(numbers.get("days"), "days").longValue());
    } catch (InputException refusal) {
      throw refusal.at(place());
    }
  }

  private Fit.Term term() throws IOException {
    List<Double> numbers = list(this::number);
    expect(numbers.size() == 3, "a term of [weight, low, high]");
    try {
      return new Fit.Term(numbers.get(0), numbers.get(1), numbers.get(2));
    } catch (InputException refusal) {
      throw refusal.at(place());
    }
  }

  private interface Value<T> {
    T read() throws IOException;
  }

  private <T> Map<String, T> map(Value<T> value) throws IOException {
    Map<String, T> map = new TreeMap<>();
    for (open(); next(); ) {
      map.put(in.currentName(), value.read());
    }
    return map;
  }

  private <T> List<T> list(Value<T> value) throws IOException {
    expect(in.hasToken(JsonToken.START_ARRAY), "a list");
    List<T> list = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      expect(list.size() < MAX_ITEMS, "a list of at most " + MAX_ITEMS + " items");
      list.add(value.read());
    }
    return list;
  }

  private void open() {
    expect(in.hasToken(JsonToken.START_OBJECT), "an object");
  }

  /** Moves to the value of the object's next key, if it has one. */
  private boolean next() throws IOException {
    return in.nextToken() == JsonToken.FIELD_NAME && in.nextToken() != null;
  }

  private String text() throws IOException {
    expect(in.hasToken(JsonToken.VALUE_STRING), "text");
    return in.getText();
  }

  private double number() throws IOException {
    expect(in.currentToken().isNumeric(), "a number");
    return in.getDoubleValue();
  }

  private <T> T given(@Nullable T value, String key) {
    if (value == null) {
      throw new InputException(place(), "The key " + key + " is missing.", REFIT);
    }
    return value;
  }

  private void expect(boolean found, String what) {
    if (!found) {
      throw new InputException(
          place(), "A signal model has " + what + " here, but this file does not.", REFIT);
    }
  }

  private InputException unknownKey() throws IOException {
    return new InputException(
        place(), "The key " + Text.quote(in.currentName()) + " is unknown.", REFIT);
  }

  private String place() {
    return source + ", line " + in.currentLocation().getLineNr();
  }
}
