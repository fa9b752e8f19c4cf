package org.galeward.method.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.galeward.fmea.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgementTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3|3|3",
        "1 / 3|1/3|0.33333",
        "0.33|0.33|0.33",
        "1, 3, 5|(1, 3, 5)|3",
        "(1 3 5)|(1, 3, 5)|3",
        "[1;2;9]|(1, 2, 9)|3",
        "equal|1|1",
        "Very strong|(5, 7, 9)|7",
        "very_strong|(5, 7, 9)|7",
        "extreme|(7, 9, 9)|8.66667",
        "1/strong|(1/7, 1/5, 1/3)|0.2",
        "1/(1,3,5)|(1/5, 1/3, 1)|0.33333"
      })
  void readsEveryForm(String text, String shown, double crisp) {
    assertThat(Judgement.parse(text)).hasToString(shown);
    assertThat(Judgement.parse(text).crisp()).isCloseTo(crisp, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "-3",
        "NaN",
        "1/0",
        "3d",
        "1,3",
        "5,3,1",
        "1,3,5,7",
        "1,,5",
        "strongish",
        "1e9",
        "(1,3,5"
      })
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Judgement.parse(text)).isInstanceOf(InputException.class);
  }

  @Property(seed = "1", tries = 1000)
  void givesAPositiveValueOrAReason(
      @ForAll @Chars({'0', '1', '3', '/', ',', '.', ' ', '(', ')', 'e', '-'}) @StringLength(max = 8)
          String text) {
    try {
      assertThat(Judgement.parse(text).crisp()).isBetween(0.0099, 100.01);
    } catch (InputException e) {
      assertThat(e.problems().get(0).fix()).isNotEmpty();
    }
  }
}
