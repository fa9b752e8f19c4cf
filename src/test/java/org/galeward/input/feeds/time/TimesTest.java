package org.galeward.input.feeds.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2017-12-31T21:17:58+00:00 | 2017-12-31T21:17:58Z
      2017-12-31 21:17:58 | 2017-12-31T21:17:58Z
      2017-12-31T21:17:58.25-0130 | 2017-12-31T22:47:58.250Z
      2017-12-31T21:17+01:00[Europe/Berlin] | 2017-12-31T20:17:00Z
      2017-12-31 21:17:58 UTC+1:00 | 2017-12-31T20:17:58Z
      2017-10-29 02:30 CET | 2017-10-29T01:30:00Z
      2017-12-31 24:00:00 | 2018-01-01T00:00:00Z
      2016-01-01 | 2016-01-01T00:00:00Z
      20171231T211758Z | 2017-12-31T21:17:58Z
      31-Dec-2017 21:17:58 | 2017-12-31T21:17:58Z
      June 3, 2017 12:05 AM | 2017-06-03T00:05:00Z
      1715594400 | 2024-05-13T10:00:00Z
      1715594400250 | 2024-05-13T10:00:00.250Z
      31.12.2017 21:17 | 2017-12-31T21:17:00Z
      12/31/2017 9:17:58 PM | 2017-12-31T21:17:58Z
      43100.75 | 2017-12-31T18:00:00Z
      """)
  void readsEachSpelling(String text, Instant expected) {
    assertThat(Times.parse(text, TimeOptions.NONE)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2016",
        "2024051310",
        "2017-02-30",
        "2017-12-31 25:00:00",
        "2017-12-31 10:00 soon",
        "0001-01-01"
      })
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Times.parse(text, TimeOptions.NONE))
        .hasMessageContaining("is not a time");
  }

  @Test
  void takesTheOrderAndZoneFromTheOptions() {
    assertThatThrownBy(() -> Times.parse("01/02/2017", TimeOptions.NONE))
        .hasMessageContaining("the setting dates");
    assertThat(
            Times.parse(
                "01/02/2017", new TimeOptions(ZoneId.of("Europe/Berlin"), DateOrder.MONTH_FIRST)))
        .isEqualTo("2017-01-01T23:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "548:13:20,1973600",
    "2 days 01:30:00.000000000,178200",
    "1.00:00:01,86401",
    "PT90M,5400",
    "1.5 h,5400",
    "3,180"
  })
  void readsDurations(String text, long seconds) {
    assertThat(Durations.parse(text, "Duration (min)")).hasSeconds(seconds);
  }
}
