package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers.DoubleDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;

/**
 * Writes and reads the records of this package. Null fields are left out, a whole double is written
 * as an integer, NaN as null, and an instant as ISO text. A list is written item by item, so a lazy
 * one needs no memory. Reading ignores unknown fields.
 *
 * <p>The mapper takes a moment to load, so a command that writes no JSON must not touch this class.
 */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          // A lazy list that fails is not a fault of the JSON.
          .disable(SerializationFeature.WRAP_EXCEPTIONS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
          .addModule(
              new SimpleModule()
                  .addSerializer(double.class, new DoubleWriter())
                  .addSerializer(Double.class, new DoubleWriter())
                  .addDeserializer(double.class, new DoubleDeserializer(double.class, Double.NaN))
                  .addSerializer(Instant.class, ToStringSerializer.instance)
                  .addDeserializer(Instant.class, new InstantReader()))
          .build();

  private Json() {}

  /** Returns the mapper, for a library that needs one. Do not configure it. */
  public static ObjectMapper mapper() {
    return MAPPER;
  }

  /** Returns the document as compact UTF-8. */
  public static byte[] bytes(Object document) {
    try {
      return MAPPER.writeValueAsBytes(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Object document) {
    return new String(bytes(document), StandardCharsets.UTF_8);
  }

  public static void writeIndented(Object document, OutputStream out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = MAPPER.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      MAPPER.writeValue(json, document);
      json.writeRaw('\n');
    }
  }

  public static void writeLines(List<?> documents, OutputStream out) throws IOException {
    ObjectWriter writer = MAPPER.writer();
    try (JsonGenerator json = MAPPER.createGenerator(out).setRootValueSeparator(null)) {
      for (Object document : documents) {
        writer.writeValue(json, document);
        json.writeRaw('\n');
      }
    }
  }

  /** Reads what Galeward wrote, and throws {@link UncheckedIOException} if it is damaged. */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      T document = MAPPER.readValue(json, type);
      if (document == null) {
        throw new IOException("the document is null");
      }
      return document;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> List<T> readList(byte[] json, Class<T> itemType) {
    try {
      return MAPPER.readerForListOf(itemType).readValue(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class InstantReader extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser json, DeserializationContext context) throws IOException {
      try {
        return Instant.parse(json.getText());
      } catch (DateTimeException e) {
        throw context.weirdStringException(json.getText(), Instant.class, "not an ISO time");
      }
    }
  }
}
