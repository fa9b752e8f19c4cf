package org.galeward.input.table.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.jspecify.annotations.Nullable;

/**
 * JSON or JSON Lines as rows, under a header of every key that occurs. The objects may stand alone,
 * in a list, or in a list under one of {@link #LISTS}.
 */
final class JsonRows implements Rows {
  private static final Set<String> LISTS =
      Set.of("failureModes", "assessments", "scores", "events", "signals", "rows");
  private static final int MAX_DEPTH = 32;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // A NaN score is then refused as a score, with its field, not as bad syntax.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(Row.MAX_CHARS)
                  .build())
          .build();

  private final String name;
  private final JsonParser parser;
  private final Map<String, Integer> columns;
  private boolean headerGiven;
  private boolean inEnvelope;
  private long items;

  private JsonRows(Source source, Map<String, Integer> columns) throws IOException {
    this.name = source.name();
    this.parser = JSON.createParser(source.reader());
    this.columns = columns;
  }

  static JsonRows open(Source source) throws IOException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    try (JsonRows survey = new JsonRows(source, columns)) {
      while (survey.next() != null) {
        // Reading a row registers its keys.
      }
    }
    return new JsonRows(source, columns);
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (!headerGiven) {
      headerGiven = true;
      return new Row(1, List.copyOf(columns.keySet()));
    }
    try {
      return nextObject();
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      String reason =
          e.getOriginalMessage()
              .replaceAll("(?s) \\((start marker|for \\w+ starting) at.*|, from `[^`]*`", "");
      throw new InputException(
          name + ", line " + at.getLineNr() + ", column " + at.getColumnNr(),
          "this is not valid JSON: " + reason + ".",
          "Correct it there.");
    }
  }

  private @Nullable Row nextObject() throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        Row row = object();
        if (row != null) {
          return row;
        }
      } else if (token == JsonToken.END_ARRAY) {
        leaveEnvelope();
      } else if (token != JsonToken.START_ARRAY
          || !parser.getParsingContext().getParent().inRoot()) {
        throw new InputException(
            here(),
            Text.quote(parser.getText()) + " stands where a row should.",
            "Write each row as an object, such as {\"id\": \"FM1\", \"severity\": 8, ...}.");
      }
    }
    return null;
  }

  /** Returns the object as a row, or null if it turns out to hold the list of rows. */
  private @Nullable Row object() throws IOException {
    long line = parser.currentTokenLocation().getLineNr();
    boolean outermost = parser.getParsingContext().getParent().inRoot();
    Map<String, String> fields = new LinkedHashMap<>();
    long chars = 0;
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.START_ARRAY && outermost && LISTS.contains(key)) {
        inEnvelope = true;
        return null;
      }
      if (key.equals("evidence") && parser.currentToken() == JsonToken.START_OBJECT) {
        for (String inner = parser.nextFieldName(); inner != null; inner = parser.nextFieldName()) {
          parser.nextToken();
          boolean ownColumn = !fields.containsKey(inner) && EvidenceFields.NAMES.contains(inner);
          chars = keep(ownColumn ? inner : key + "." + inner, fields, chars);
        }
      } else {
        chars = keep(key, fields, chars);
      }
    }
    fields.keySet().forEach(key -> columns.putIfAbsent(key, columns.size()));
    requireWithinLimits(columns.size(), chars);
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    fields.forEach((key, value) -> cells[requireNonNull(columns.get(key))] = value);
    return new Row(line, outermost ? 0 : ++items, Arrays.asList(cells));
  }

  /** Keeps the current value, and returns the row's length with it. */
  private long keep(String key, Map<String, String> fields, long chars) throws IOException {
    String value = value();
    fields.put(key, value);
    requireWithinLimits(fields.size(), chars + value.length());
    return chars + value.length();
  }

  private String value() throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = JSON.createGenerator(text)) {
      copy.copyCurrentStructure(parser);
    }
    return text.toString();
  }

  private void leaveEnvelope() throws IOException {
    while (inEnvelope) {
      String key = parser.nextFieldName();
      inEnvelope = key != null;
      if (key != null && parser.nextToken() == JsonToken.START_ARRAY && LISTS.contains(key)) {
        return;
      }
      parser.skipChildren();
    }
  }

  private void requireWithinLimits(int keys, long chars) {
    if (keys > Row.MAX_COLUMNS || chars > Row.MAX_CHARS) {
      throw new InputException(
          here(),
          "the rows are over the limit of %s keys or %s characters each."
              .formatted(Row.MAX_COLUMNS, Row.MAX_CHARS),
          "Put the rows in a list under \"failureModes\", with the same keys in each.");
    }
  }

  private String here() {
    return name + ", line " + parser.currentTokenLocation().getLineNr();
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
