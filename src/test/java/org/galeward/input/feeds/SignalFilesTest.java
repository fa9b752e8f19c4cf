package org.galeward.input.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.galeward.input.feeds.EventFilesTest.BERLIN;
import static org.galeward.input.feeds.EventFilesTest.file;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.scada.signals.SignalLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalFilesTest {
  private static final SignalLayout LAYOUT =
      new SignalLayout("Unit", "Date and time", List.of("a", "b"));

  private final List<Problem> warnings = new ArrayList<>();

  private SignalFiles read(String... texts) {
    return SignalFiles.read(
        Stream.of(texts).map(EventFilesTest::file).toList(), LAYOUT, BERLIN, warnings::add, false);
  }

  private static List<String> samples(SignalFiles files) {
    List<String> all = new ArrayList<>();
    for (String turbine : files.turbines()) {
      files.replay(
          turbine,
          (time, values) ->
              all.add(turbine + " " + Instant.ofEpochSecond(time) + " " + Arrays.toString(values)));
    }
    return all;
  }

  @Test
  void mergesColumnsAndCountsWhatIsLost() {
    try (SignalFiles files =
        read(
            "turbine,time,a\nT,2017-01-01 01:10,1\nT,2017-01-01 01:00,-2.25\nT,2017-01-01 01:10,3\nT,2017-01-01 01:10,1\n",
            "Unit;time;b\nT;2017-01-01 01:00;5,5\nT;2017-01-01 01:10;hot\nT;2017-01-01 01:20;N/A\n")) {
      assertThat(files.counts())
          .isEqualTo(
              Map.of("rows", 7L, "repeats", 1L, "conflicts", 1L, "unreadable", 1L, "skipped", 0L));
      assertThat(samples(files))
          .containsExactly(
              "T 2017-01-01T00:00:00Z [-2.25, 5.5]",
              "T 2017-01-01T00:10:00Z [NaN, NaN]",
              "T 2017-01-01T00:20:00Z [NaN, NaN]");
    }
    assertThat(warnings).singleElement().asString().contains("line 3", "\"hot\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "turbine,time,a,b",
        "\uFEFFturbine,time,a,b",
        "\uFEFF\"turbine\",\"time\",a,b",
        "# Time zone: UTC\nturbine, time, a, b"
      })
  void passesOverTheHeaderOfAJoinedExport(String header) {
    try (SignalFiles files =
        read(
            "# Time zone: UTC\nturbine,time,a,b\nT,2017-01-01 01:00,1,2\n"
                + header
                + "\nT,2017-01-01 01:10,3,4\n")) {
      assertThat(samples(files))
          .containsExactly(
              "T 2017-01-01T01:00:00Z [1.0, 2.0]", "T 2017-01-01T01:10:00Z [3.0, 4.0]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"turbine,time,b,a", "turbine,time,c,a", "time,a,turbine,b,c"})
  void refusesAnotherHeaderEvenWhenAskedToSkip(String header) {
    Source joined =
        EventFilesTest.file(
            "turbine,time,a,b\nT,2017-01-01 01:00,1,2\n" + header + "\nT,2017-01-01 01:10,3,4\n");
    assertThatThrownBy(() -> SignalFiles.read(List.of(joined), LAYOUT, BERLIN, warnings::add, true))
        .hasMessageContainingAll("line 3", "a second header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "T,2017-01-01 01:40,1,2,\n"})
  void warnsOfRowsBetweenStrayQuotesButNotOfALongNote(String end) {
    read("""
        turbine,time,a,b,note
        T,2017-01-01 00:50,1,2,"oil, grease
        and filters"
        T,2017-01-01 01:00,1,2,"check
        T,2017-01-01 01:10,1,2,
        T,2017-01-01 01:20,1,2,bolt 5"
        """
            + end)
        .close();
    assertThat(warnings)
        .filteredOn(warning -> warning.cause().contains("quoted"))
        .singleElement()
        .asString()
        .contains("line 4", "next 2 lines");
  }

  private SignalFiles readNumbers(String separator, String first, String below, String beside) {
    return read(
        String.join(separator, "turbine", "time", "a", "b\nT", "2017-01-01 01:00")
            + String.join(separator, "", '"' + first + '"', "1\nT", "2017-01-01 01:10")
            + String.join(separator, "", '"' + below + '"', '"' + beside + "\"\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          , | 1,541       | 1     | 9.5 | 1541
          , | 1,541       | 974   | 9   | 1541
          , | 1,541       | 0,974 | 9.5 | 1.541
          , | 1.541       | 2     | 9   | 1.541
          , | -1,541.25   | 1     | 9   | -1541.25
          , | 1,541,000   | 1     | 9   | 1541000
          , | 1'541.5     | 1     | 9   | 1541.5
          ; | 1.541       | 1     | 9,5 | 1541
          ; | 1.541       | 974   | 9   | 1541
          ; | 1.541       | 974   | 9.5 | 1.541
          ; | 1,541       | 1     | 9.5 | 1541
          ; | 1,541       | 1     | 9   | 1.541
          ; | 1.541,5     | 1     | 9   | 1541.5
          ; | 1 541,5     | 1     | 9   | 1541.5
          ; | 1\u202f541  | 1     | 9   | 1541
          """)
  void settlesThousandsFromTheColumnAndThenTheFile(
      String separator, String first, String below, String beside, double expected) {
    try (SignalFiles files = readNumbers(separator, first, below, beside)) {
      assertThat(samples(files).get(0)).endsWith("[" + expected + ", 1.0]");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void neverGuessesThousandsInSilence() {
    assertThatThrownBy(() -> readNumbers(",", "1,541", "1,638", "9"))
        .hasMessageContainingAll("line 2", "\"1,541\"", "decimals or thousands");
    readNumbers(";", "1.541", "1.638", "9").close();
    assertThat(warnings).singleElement().asString().contains("\"1.541\"", "read as a decimal");
  }

  @Test
  void readsGreenbytesHeaderAndNamesAbsentSignals() {
    try (SignalFiles files =
        read(
            "# Turbine: K 1\n# Time zone: UTC\n#\n# Date and time,a,\"c, d\"\n2017-01-01 00:00:00,1,NaN\n")) {
      assertThat(samples(files)).containsExactly("K 1 2017-01-01T00:00:00Z [1.0, NaN]");
    }
    assertThat(warnings).singleElement().asString().contains("missing: \"b\"");
    assertThatThrownBy(() -> read("turbine,time,x\n"))
        .hasMessageContaining("any of the catalogue's signals");
  }

  @Test
  void shufflingRepeatingAndSplittingChangeNothing() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<String> rows = new ArrayList<>();
      List<String> expected = new ArrayList<>();
      for (String turbine : List.of("A", "B")) {
        for (int step = 0; step < 60; step++) {
          // Ten hours around the autumn change. The first signal rises, as the canonical order
          // does.
          Instant time = Instant.parse("2017-10-28T20:00:00Z").plusSeconds(600L * step);
          double b =
              random.nextBoolean() ? random.nextGaussian() : random.nextInt(99_999) / 10.0 - 5000;
          String row =
              turbine
                  + ","
                  + LocalDateTime.ofInstant(time, BERLIN.zone())
                  + ","
                  + step
                  + ","
                  + b
                  + "\n";
          rows.addAll(Collections.nCopies(1 + random.nextInt(3), row));
          expected.add(turbine + " " + time + " " + Arrays.toString(new double[] {step, b}));
        }
      }
      Collections.shuffle(rows, random);
      int cut = random.nextInt(rows.size());
      List<Source> parts =
          Stream.of(rows.subList(0, cut), rows.subList(cut, rows.size()))
              .map(part -> file("turbine,time,a,b\n" + String.join("", part)))
              .toList();
      try (SignalFiles files =
          SignalFiles.read(
              parts,
              LAYOUT,
              new FeedReading(BERLIN, false, warnings::add, new FeedAccount()),
              64 << (seed % 10))) {
        assertThat(samples(files)).isEqualTo(expected);
        assertThat(files.counts())
            .containsEntry("repeats", rows.size() - 120L)
            .containsEntry("conflicts", 0L);
      }
    }
  }
}
