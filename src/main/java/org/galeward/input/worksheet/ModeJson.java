package org.galeward.input.worksheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/**
 * Reads Galeward's own JSON for failure modes and assessments directly. It serves the store, and is
 * the quick way in for requests. Whatever it does not know is left to {@link Worksheet}, which
 * gives the same modes and has the messages.
 */
public final class ModeJson {
  /**
   * A mode, with the result that was written beside it.
   *
   * @param risk NaN if it has no result
   */
  public record Item(
      FailureMode mode,
      double risk,
      String grade,
      int rank,
      String strategy,
      List<String> actions,
      boolean joinsVisit,
      boolean noEvidence) {}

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
  private final boolean stored;

  private ModeJson(JsonParser json, boolean stored) {
    this.json = json;
    this.stored = stored;
  }

  /** Returns the items of a list, or of a document with {@code assessments}, that we wrote. */
  public static List<Item> stored(byte[] content) {
    try {
      return read(content, true, Integer.MAX_VALUE);
    } catch (IOException e) {
      throw new UncheckedIOException("the store is damaged", e);
    }
  }

  /** Returns up to one more than the limit of modes, or nothing unless all are plain and sound. */
  public static List<FailureMode> plain(byte[] content, int limit) {
    try {
      return read(content, false, limit).stream().map(Item::mode).toList();
    } catch (IOException | InputException e) {
      return List.of();
    }
  }

  private static List<Item> read(byte[] content, boolean stored, int limit) throws IOException {
    try (JsonParser json = JSON.createParser(content)) {
      return new ModeJson(json, stored).document(limit);
    }
  }

  private List<Item> document(int limit) throws IOException {
    if (json.nextToken() == JsonToken.START_OBJECT) {
      String wanted = stored ? "assessments" : "failureModes";
      for (String key = json.nextFieldName(); !wanted.equals(key); key = json.nextFieldName()) {
        expect(stored && key != null);
        json.nextToken();
        json.skipChildren();
      }
      json.nextToken();
    }
    expect(json.isExpectedStartArrayToken());
    List<Item> items = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_OBJECT && items.size() <= limit) {
      items.add(item(items.size() + 1));
    }
    if (items.size() <= limit) {
      expect(json.currentToken() == JsonToken.END_ARRAY);
      expect(
          stored
              || ((json.getParsingContext().inRoot() || json.nextToken() == JsonToken.END_OBJECT)
                  && json.nextToken() == null));
    }
    return items;
  }

  private Item item(int number) throws IOException {
    String[] labels = {"", "", "", ""};
    double[] scores = {Double.NaN, Double.NaN, Double.NaN};
    Evidence evidence = null;
    double risk = Double.NaN;
    String grade = "";
    String strategy = "";
    int rank = Assessment.UNRANKED;
    boolean joins = false;
    boolean noEvidence = false;
    List<String> actions = new ArrayList<>(0);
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
        default -> {
          expect(stored);
          switch (key) {
            case "evidence" -> evidence = evidence();
            case "risk" -> risk = json.getDoubleValue();
            case "grade" -> grade = json.getText();
            case "rank" -> rank = json.getIntValue();
            case "strategy" -> strategy = json.getText();
            case "joinsVisit" -> joins = json.getBooleanValue();
            case "noEvidence" -> noEvidence = json.getBooleanValue();
            case "actions" -> {
              while (json.nextToken() == JsonToken.VALUE_STRING) {
                actions.add(json.getText());
              }
            }
            default -> json.skipChildren();
          }
        }
      }
    }
    FailureMode mode =
        new FailureMode(
            labels[0].isEmpty() ? "row " + number : labels[0],
            optional(labels[1]),
            optional(labels[2]),
            optional(labels[3]),
            new Scores(scores[0], scores[1], scores[2]),
            evidence);
    return new Item(mode, risk, grade, rank, strategy, actions, joins, noEvidence);
  }

  private String text() throws IOException {
    expect(json.currentToken() == JsonToken.VALUE_STRING);
    return stored ? json.getText() : new Row(1, List.of(json.getText())).text(0);
  }

  private static @Nullable String optional(String text) {
    return text.isEmpty() ? null : text;
  }

  private Evidence evidence() throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      fields.put(key, json.getText());
    }
    return EvidenceFields.parse(name -> fields.getOrDefault(name, ""));
  }

  private void expect(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("unexpected " + json.currentToken());
    }
  }
}
