package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.micronaut.http.HttpStatus;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.Json;
import org.jspecify.annotations.Nullable;

/** Reads the small JSON object that a route takes. */
final class JsonBodies {
  private static final int USUAL_KB = 64;

  private JsonBodies() {}

  /** An empty body gives no field. An unknown field is refused, as a misspelt one would be lost. */
  static <T extends Record> T read(byte[] body, Class<T> type) {
    return read(body, type, USUAL_KB);
  }

  static <T extends Record> T read(byte[] body, Class<T> type, int maxKb) {
    if (body.length > maxKb << 10) {
      throw new Rejection(
          HttpStatus.REQUEST_ENTITY_TOO_LARGE, "The body of this route may have " + maxKb + " KB.");
    }
    String fields =
        Stream.of(type.getRecordComponents()).map(RecordComponent::getName).collect(joining(", "));
    String fix = "Send a JSON object with any of: " + fields + ".";
    try {
      T given =
          Json.mapper()
              .readerFor(type)
              .with(
                  DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                  DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
              .readValue(new String(body, UTF_8).isBlank() ? "{}".getBytes(UTF_8) : body);
      if (given == null) {
        throw new InputException("the request", "the body is null.", fix);
      }
      return given;
    } catch (UnrecognizedPropertyException e) {
      throw new InputException(
          "the request", "there is no field " + Text.quote(e.getPropertyName()) + ".", fix);
    } catch (IOException e) {
      if (e instanceof MismatchedInputException wrong && !wrong.getPath().isEmpty()) {
        String field = wrong.getPath().get(0).getFieldName();
        throw new InputException(
            field, "its value has the wrong type.", wanted(field, wrong.getTargetType()));
      }
      throw new InputException(
          "the request", "the body is not one JSON object in UTF-8, with each field once.", fix);
    }
  }

  private static String wanted(String field, @Nullable Class<?> type) {
    return field.equals("modes")
        ? "Give a list of texts."
        : type == String.class ? "Give a text." : "See /openapi.yaml for its form.";
  }
}
