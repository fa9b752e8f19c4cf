package org.galeward.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import java.io.IOException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** Writes 8 for 8.0, null for what JSON has no number for, and {@link Decimals} where asked. */
final class DoubleWriter extends JsonSerializer<Double> implements ContextualSerializer {
  private static final int SHORTEST = 0;

  private final int decimals;

  DoubleWriter() {
    this(SHORTEST);
  }

  private DoubleWriter(int decimals) {
    this.decimals = decimals;
  }

  @Override
  public DoubleWriter createContextual(SerializerProvider provider, @Nullable BeanProperty field) {
    Decimals fixed = field == null ? null : field.getAnnotation(Decimals.class);
    return fixed == null ? this : new DoubleWriter(fixed.value());
  }

  @Override
  public void serialize(Double number, JsonGenerator json, SerializerProvider provider)
      throws IOException {
    double value = number;
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (decimals != SHORTEST) {
      json.writeNumber(Text.fixed(value, decimals));
    } else if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }
}
