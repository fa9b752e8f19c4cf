package org.galeward.input.worksheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/**
 * The quick way in for a plain JSON list of failure modes. Whatever it does not know is left to
 * {@link Worksheet}, which gives the same modes and has the messages.
 */
public final class ModeJson {

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(32)
                  .maxStringLength(Row.MAX_CHARS)
                  .build())
          .build();

  private final JsonParser json;

  private ModeJson(JsonParser json) {
    this.json = json;
  }

  /** Returns up to one more than the limit of modes, or nothing unless all are plain and sound. */
  public static List<FailureMode> plain(byte[] content, int limit) {
    try (JsonParser json = JSON.createParser(content)) {
      return new ModeJson(json).document(limit);
    } catch (IOException | InputException e) {
      return List.of();
    }
  }

  private List<FailureMode> document(int limit) throws IOException {
    if (json.nextToken() == JsonToken.START_OBJECT) {
      expect("failureModes".equals(json.nextFieldName()));
      json.nextToken();
    }
    expect(json.isExpectedStartArrayToken());
    List<FailureMode> modes = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_OBJECT && modes.size() <= limit) {
      modes.add(mode(modes.size() + 1));
    }
    if (modes.size() <= limit) {
      expect(json.currentToken() == JsonToken.END_ARRAY);
      expect(json.getParsingContext().inRoot() || json.nextToken() == JsonToken.END_OBJECT);
      expect(json.nextToken() == null);
    }
    return modes;
  }

  private FailureMode mode(int number) throws IOException {
    String[] labels = {"", "", "", ""};
    double[] scores = {Double.NaN, Double.NaN, Double.NaN};

    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      switch (key) {
        case "id" -> labels[0] = text();
        case "turbine" -> labels[1] = text();
        case "assembly" -> labels[2] = text();
        case "failureMode" -> labels[3] = text();
        case "severity" -> scores[0] = json.getDoubleValue();
        case "occurrence" -> scores[1] = json.getDoubleValue();
        case "detection" -> scores[2] = json.getDoubleValue();
        default -> expect(false);
      }
    }
    return new FailureMode(
        labels[0].isEmpty() ? "row " + number : labels[0],
        optional(labels[1]),
        optional(labels[2]),
        optional(labels[3]),
        new Scores(scores[0], scores[1], scores[2]));
  }

  private String text() throws IOException {
    expect(json.currentToken() == JsonToken.VALUE_STRING);
    return new Row(1, List.of(json.getText())).text(0);
  }

  private static @Nullable String optional(String text) {
    return text.isEmpty() ? null : text;
  }

  private void expect(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("unexpected " + json.currentToken());
    }
  }
}
