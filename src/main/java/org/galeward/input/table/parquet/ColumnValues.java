package org.galeward.input.table.parquet;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** One column of one group of rows, decoded a block at a time. */
final class ColumnValues {
  private static final long EXACT = 1L << 53;
  private static final int MAX_KNOWN_TEXTS = 1 << 10;
  private static final int MAX_KNOWN_BYTES = 200;

  /** Some rows' values. Where the number is NaN, any text is the value. */
  static final class Block {
    static final Block UNREAD = new Block(null, null);

    private final double @Nullable [] numbers;
    private final @Nullable String @Nullable [] texts;

    Block(double @Nullable [] numbers, @Nullable String @Nullable [] texts) {
      this.numbers = numbers;
      this.texts = texts;
    }

    double number(int row) {
      return numbers == null ? Double.NaN : numbers[row];
    }

    String text(int row) {
      double number = number(row);
      return !Double.isNaN(number)
          ? Text.number(number)
          : texts == null ? "" : requireNonNullElse(texts[row], "");
    }
  }

  private final ParquetColumn column;
  private final ColumnReader reader;
  private final int defined;
  private final @Nullable ToDoubleFunction<ColumnReader> asNumber;
  private final @Nullable ToLongFunction<ColumnReader> asCount;
  private final @Nullable LongFunction<String> asTime;
  private final LongConsumer textLengths;
  private final Map<Binary, String> known = new HashMap<>();
  private long lastCount;
  private @Nullable String lastTime;

  ColumnValues(ParquetColumn column, ColumnPages pages, LongConsumer textLengths) {
    this.column = column;
    this.textLengths = textLengths;
    reader = new ColumnReaderImpl(column.descriptor(), pages, new PrimitiveConverter() {}, null);
    defined = column.descriptor().getMaxDefinitionLevel();
    asNumber = column.numbers();
    asCount = column.counts();
    asTime = column.times();
  }

  Block read(int rows) {
    double[] numbers =
        asNumber != null || (asCount != null && asTime == null) ? new double[rows] : null;
    @Nullable String[] texts = null;
    for (int row = 0; row < rows; row++) {
      double number = Double.NaN;
      String text = null;
      if (reader.getCurrentDefinitionLevel() == defined) {
        if (asNumber != null) {
          number = asNumber.applyAsDouble(reader);
          text = Double.isInfinite(number) ? Double.toString(number) : null;
        } else if (asCount == null) {
          text = text();
        } else {
          long count = asCount.applyAsLong(reader);
          number = (double) count;
          text =
              asTime != null
                  ? time(count, asTime)
                  : count > -EXACT && count < EXACT ? null : Long.toString(count);
        }
      }
      if (text != null) {
        texts = texts == null ? new String[rows] : texts;
        texts[row] = text;
      }
      if (numbers != null) {
        numbers[row] = text == null ? number : Double.NaN;
      }
      reader.consume();
    }
    return new Block(numbers, texts);
  }

  private String time(long count, LongFunction<String> spelling) {
    if (lastTime == null || count != lastCount) {
      lastCount = count;
      lastTime = spelling.apply(count);
    }
    return lastTime;
  }

  /** Names of turbines and signals repeat, and are decoded once. */
  private String text() {
    if (column.schema().getType() != Type.BYTE_ARRAY) {
      return column.text(reader);
    }
    Binary bytes = reader.getBinary();
    textLengths.accept(bytes.length());
    String text = known.get(bytes);
    if (text == null) {
      text = column.text(reader);
      if (known.size() < MAX_KNOWN_TEXTS && bytes.length() < MAX_KNOWN_BYTES) {
        known.put(Binary.fromConstantByteArray(bytes.getBytes()), text);
      }
    }
    return text;
  }
}
