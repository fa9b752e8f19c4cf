package org.galeward.input.table.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.galeward.input.table.book.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A column of single values, and how each reads as a number or as text.
 *
 * @param chunk its place among all of the file's columns, the nested ones too
 */
record ParquetColumn(SchemaElement schema, int chunk) {
  private static final long JULIAN_1970 = 2_440_588;
  private static final long BILLION = 1_000_000_000;
  private static final int MAX_SCALE = 100;

  /**
   * Returns the top level's plain columns. The schema lists its tree from the root, depth first.
   */
  static List<ParquetColumn> of(List<SchemaElement> schema, Consumer<String> nested) {
    List<ParquetColumn> columns = new ArrayList<>();
    int chunk = 0;
    long below = 0;
    for (SchemaElement element : schema.subList(1, schema.size())) {
      boolean leaf = element.getNum_children() == 0;
      if (below > 0) {
        below--;
      } else if (leaf && element.getRepetition_type() != FieldRepetitionType.REPEATED) {
        columns.add(new ParquetColumn(element, chunk));
      } else {
        nested.accept(element.getName());
      }
      below += element.getNum_children();
      chunk += leaf ? 1 : 0;
    }
    return columns;
  }

  ColumnDescriptor descriptor() {
    boolean optional = schema.getRepetition_type() == FieldRepetitionType.OPTIONAL;
    PrimitiveTypeName type =
        schema.getType() == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(schema.getType().name());
    return new ColumnDescriptor(
        new String[] {schema.getName()},
        new PrimitiveType(
            optional ? Repetition.OPTIONAL : Repetition.REQUIRED,
            type,
            schema.getType_length(),
            schema.getName()),
        0,
        optional ? 1 : 0);
  }

  private LogicalType logical() {
    return schema.isSetLogicalType() ? schema.getLogicalType() : new LogicalType();
  }

  private boolean is(String convertedType) {
    ConvertedType converted = schema.getConverted_type();
    return converted != null && converted.name().startsWith(convertedType);
  }

  /** Returns how to read the values as numbers, or null if they are text, times or long ids. */
  @Nullable ToDoubleFunction<ColumnReader> numbers() {
    if (is("DECIMAL") || logical().isSetDECIMAL()) {
      int scale =
          Objects.checkIndex(
              logical().isSetDECIMAL() ? logical().getDECIMAL().getScale() : schema.getScale(),
              MAX_SCALE);
      return values ->
          (schema.getType() == Type.INT32 || schema.getType() == Type.INT64
                  ? BigDecimal.valueOf(whole(values), scale)
                  : new BigDecimal(new BigInteger(values.getBinary().getBytes()), scale))
              .doubleValue();
    }
    if (logical().isSetFLOAT16()) {
      return values -> half(values.getBinary().get2BytesLittleEndian());
    }
    return switch (schema.getType()) {
      case DOUBLE -> ColumnReader::getDouble;
      case FLOAT -> values -> asWritten(values.getFloat());
      default -> null;
    };
  }

  /** Returns how to read a column of whole numbers or times as a count, or null for any other. */
  @Nullable ToLongFunction<ColumnReader> counts() {
    if (schema.getType() == Type.INT32 && is("UINT")) {
      return values -> Integer.toUnsignedLong(values.getInteger());
    }
    return schema.getType() == Type.INT32
        ? ColumnReader::getInteger
        : schema.getType() == Type.INT64 ? ColumnReader::getLong : null;
  }

  private long whole(ColumnReader values) {
    return schema.getType() == Type.INT32 ? values.getInteger() : values.getLong();
  }

  /** Returns how a count reads as a date or a time, or null if it is only a number. */
  @Nullable LongFunction<String> times() {
    LogicalType logical = logical();
    if (logical.isSetTIMESTAMP() || is("TIMESTAMP")) {
      long ticks =
          ticksPerSecond(logical.isSetTIMESTAMP() ? logical.getTIMESTAMP().getUnit() : null);
      boolean utc = !logical.isSetTIMESTAMP() || logical.getTIMESTAMP().isIsAdjustedToUTC();
      return count ->
          moment(Math.floorDiv(count, ticks), Math.floorMod(count, ticks) * (BILLION / ticks))
              + (utc ? "Z" : "");
    }
    if (logical.isSetTIME() || is("TIME_")) {
      long ticks = ticksPerSecond(logical.isSetTIME() ? logical.getTIME().getUnit() : null);
      return count ->
          count == 86_400 * ticks
              ? "24:00"
              : LocalTime.ofNanoOfDay(count * (BILLION / ticks)).toString();
    }
    return logical.isSetDATE() || is("DATE") ? days -> LocalDate.ofEpochDay(days).toString() : null;
  }

  private long ticksPerSecond(@Nullable TimeUnit unit) {
    if (unit == null) {
      return is("TIMESTAMP_MILLIS") || is("TIME_MILLIS") ? 1_000 : 1_000_000;
    }
    return unit.isSetMILLIS() ? 1_000 : unit.isSetMICROS() ? 1_000_000 : BILLION;
  }

  private static String moment(long second, long nano) {
    return LocalDateTime.ofEpochSecond(second, (int) nano, ZoneOffset.UTC).toString();
  }

  /** Reads a value that is neither a number nor a count. */
  String text(ColumnReader values) {
    if (schema.getType() == Type.BOOLEAN) {
      return Boolean.toString(values.getBoolean());
    }
    if (schema.getType() == Type.INT96) {
      // The old timestamps of Spark and Impala, which do not say whether they are in UTC.
      ByteBuffer bytes = values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
      long nanos = bytes.getLong();
      return moment((bytes.getInt() - JULIAN_1970) * 86_400 + nanos / BILLION, nanos % BILLION);
    }
    return schema.getType() == Type.FIXED_LEN_BYTE_ARRAY
        ? HexFormat.of().formatHex(values.getBinary().getBytes())
        : values.getBinary().toStringUsingUTF8();
  }

  /** Returns 35.4 for the float nearest to it, as a CSV file of the same data would have. */
  private static double asWritten(float value) {
    for (int decimals = 0; decimals < 10; decimals++) {
      double rounded =
          Math.rint(value * Numbers.powerOfTen(decimals)) / Numbers.powerOfTen(decimals);
      if ((float) rounded == value) {
        return rounded;
      }
    }
    return value;
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    double size =
        Math.scalb(
            (double) ((bits & 1023) + (exponent == 0 ? 0 : 1024)), Math.max(exponent, 1) - 25);
    return exponent == 31 ? Double.NaN : bits < 0 ? -size : size;
  }
}
