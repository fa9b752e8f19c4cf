package org.galeward.input.table.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.galeward.fmea.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Property(seed = "1")
  void readsWhatTheJdkReads(@ForAll long digits, @ForAll @IntRange(max = 16) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
  }

  @Property(seed = "1")
  void readsWhatWeWrite(@ForAll @DoubleRange(min = -2000, max = 2000) double value) {
    assertThat(Numbers.parse(Text.number(value / 7))).isEqualTo(value / 7);
    assertThat(Numbers.parse(Text.fixed(value / 7, 12))).isCloseTo(value / 7, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "-", "1.2.3", "1e999", "5f", "NaN", "1 2"})
  void refusesAllElse(String text) {
    assertThat(Numbers.parse(text)).isNaN();
  }
}
