package org.galeward.input.config;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.SignalModelJson;
import org.galeward.json.SignalModelJson.Signal;
import org.galeward.json.SignalModelJson.Turbine;
import org.jspecify.annotations.Nullable;

/** Binds the text of a saved signal model to its record, and finds the line of any fault. */
record SignalModelText(String source, String text) {
  private static final String FORMAT = "galeward-signal-model";
  private static final int VERSION = 1;
  private static final int MAX_ITEMS = 100;
  private static final String REFIT =
      "Give a file that Galeward saved, unchanged, or fit the model again.";

  // Not the shared mapper, which forgives unknown and missing keys, and writes 8.0 as 8.
  private static final ObjectMapper STRICT =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .withCoercionConfig(
              String.class,
              text ->
                  Stream.of(CoercionInputShape.values())
                      .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
          .build();

  /** Starts a line for each turbine and each fit. */
  @SuppressWarnings("serial")
  private static final class Lines extends MinimalPrettyPrinter {
    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
      if (out.currentValue() instanceof Turbine || out.currentValue() instanceof Signal) {
        out.writeRaw('\n');
      }
    }
  }

  static String write(Map<String, Turbine> turbines) {
    try {
      return STRICT
              .writer(new Lines())
              .writeValueAsString(new SignalModelJson(FORMAT, VERSION, turbines))
          + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  SignalModelJson read() {
    try {
      survey();
      return STRICT.readValue(text, SignalModelJson.class);
    } catch (MismatchedInputException e) {
      throw mismatch(e);
    } catch (JsonProcessingException e) {
      throw new InputException(
          place(e.getLocation()),
          "This is not valid JSON: " + Text.printable(e.getOriginalMessage()) + ".",
          REFIT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A pass of its own, so that a newer file is refused as newer wherever its version stands, and a
  // long list before it fills the heap.
  private void survey() throws IOException {
    String format = "";
    String version = "missing";
    JsonLocation longList = null;
    try (JsonParser in = STRICT.createParser(text)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw lacks(place(in.currentLocation()), "an object");
      }
      JsonStreamContext top = in.getParsingContext();
      while (!in.getParsingContext().inRoot()) {
        JsonStreamContext within = in.getParsingContext();
        boolean isTopValue = within.equals(top) && in.hasToken(JsonToken.FIELD_NAME);
        in.nextToken();
        format = isTopValue && top.getCurrentName().equals("format") ? in.getText() : format;
        version = isTopValue && top.getCurrentName().equals("version") ? in.getText() : version;
        if (longList == null && within.inArray() && within.getEntryCount() > MAX_ITEMS) {
          longList = in.currentLocation();
        }
      }
      if (!format.equals(FORMAT) || in.nextToken() != null) {
        throw new InputException(source, "The file is not one saved signal model.", REFIT);
      }
    }
    if (!version.equals(String.valueOf(VERSION))) {
      throw new InputException(
          source,
          "The model's version is %s, but this Galeward reads version %s."
              .formatted(Text.quote(version), VERSION),
          "Use a newer Galeward, or fit the model again.");
    }
    if (longList != null) {
      throw lacks(place(longList), "a list of at most " + MAX_ITEMS + " items");
    }
  }

  private InputException mismatch(MismatchedInputException e) {
    JsonPointer at = JsonPointer.empty();
    String key = "";
    for (JsonMappingException.Reference step : e.getPath()) {
      key = step.getIndex() < 0 ? step.getFieldName() : Integer.toString(step.getIndex());
      at = at.appendProperty(key);
    }
    if (e instanceof UnrecognizedPropertyException) {
      return new InputException(startOf(at), "The key " + Text.quote(key) + " is unknown.", REFIT);
    }
    if (find(at, false) == null) {
      return new InputException(endOf(at.head()), "The key " + key + " is missing.", REFIT);
    }
    return lacks(startOf(at), described(e.getTargetType()));
  }

  private static String described(@Nullable Class<?> type) {
    if (type == null || type.isPrimitive()) {
      return "a number";
    }
    if (type.isArray() || List.class.isAssignableFrom(type)) {
      return "a list";
    }
    return type == String.class ? "text" : "an object";
  }

  static InputException lacks(String place, String what) {
    return new InputException(
        place, "A signal model has " + what + " here, but this file does not.", REFIT);
  }

  String startOf(JsonPointer value) {
    return place(find(value, false));
  }

  String endOf(JsonPointer value) {
    return place(find(value, true));
  }

  private @Nullable JsonLocation find(JsonPointer value, boolean atItsEnd) {
    try (JsonParser in = STRICT.createParser(text)) {
      while (in.nextValue() != null) {
        if (in.getParsingContext().pathAsPointer().equals(value)) {
          return (atItsEnd ? in.skipChildren() : in).currentLocation();
        }
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String place(@Nullable JsonLocation at) {
    return at == null ? source : source + ", line " + at.getLineNr();
  }
}
