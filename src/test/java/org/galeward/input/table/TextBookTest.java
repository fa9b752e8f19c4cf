package org.galeward.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextBookTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1252 | Défaut
      windows-1252 | 80 °C
      windows-1252 | 5 µm
      windows-1252 | Größe
      windows-1252 | Ölverlust
      windows-1252 | Ocorrência de corrosão e detecção
      windows-1252 | Système à Rødby, défaut
      windows-1252 | ¿Daño?
      windows-1252 | Blade – “tip” crack’s cost €5
      windows-1250 | Poškození ložiska převodovky
      windows-1250 | Pęknięcie łopaty
      windows-1250 | Hűtőrendszer hibája
      windows-1251 | Отказ
      windows-1251 | Износ подшипника и вала
      windows-1251 | ОТКАЗ НАСОСА
      GB18030      | 严重度
      GB18030      | 轴承磨损
      GB18030      | 齿轮箱，叶片裂纹
      Big5         | 嚴重度
      Big5         | 齒輪箱軸承磨損
      """)
  void findsTheCodePageOfAFewWords(String charset, String words) throws IOException {
    for (int copies : new int[] {1, 100}) {
      String text = "id;mode\n" + ("FM1;" + words + "\n").repeat(copies);
      Source source = Source.of("file", text.getBytes(Charset.forName(charset)));
      assertThat(source.text(1 << 20)).isEqualTo(text);
      try (Book book = TableFormats.open(source)) {
        assertThat(book.warnings()).singleElement().asString().contains(charset);
      }
    }
  }

  @Test
  void recognisesLongerKoreanText() {
    String text =
        "id,mode\n1,베어링의 마모로 인하여 진동이 증가하고 발전기가 정지한다 기어박스에서 기름이 새는 것을 정기 점검으로 확인할 수 있다 날개에 균열이 생기면 즉시 운전을 멈추고 수리해야 하며 해상에서는 날씨 때문에 작업이 늦어지는 경우가 많다 그래서 부품을 미리 준비하는 것이 중요하다";
    assertThat(Source.of("file", text.getBytes(Charset.forName("EUC-KR"))).text(999))
        .isEqualTo(text);
  }

  @Test
  void findsAnAccentAfterMegabytes() throws IOException {
    String text = ("a," + "b".repeat(1000) + "\n").repeat(3000) + "a,café";
    assertThat(Books.read(text.getBytes(Charset.forName("windows-1252"))))
        .last()
        .isEqualTo(List.of("a", "café"));
  }

  @Test
  void namesTheLineOfDamagedUtf8() {
    byte[] file = "é,è\r\nà,ü\r\nx,y".getBytes(UTF_8);
    file[file.length - 1] = (byte) 0xE9;
    assertThatThrownBy(() -> Books.read(file)).hasMessageContainingAll("line 3", "UTF-8");
  }

  @Test
  void obeysANamedEncoding() {
    assertThat(
            Source.of("file", new byte[] {(byte) 0xE1})
                .withEncoding(Charset.forName("windows-1253"))
                .text(9))
        .isEqualTo("α");
  }

  @Test
  void findsTheDelimiter() {
    Map.of(
            "FMEA, rev 2, draft\nid;S;O;D\nA;7,5;3,5;4,5\nB;1,5;2,5;3,5", ';',
            "1,5;2,5\n3,5;4,5", ';',
            "id,cause,S\nA,wear; heat; dirt; age,8\nB,a; b; c; d,7", ',',
            "# a,b\n# c,d\n# e,f\nid|S\nA|8", '|',
            "id\tcause\nA\tx, y, z\nB\tx, y, z", '\t',
            "id,S,O\nA,1\nB,1,2,3\nC;x,1,2,3,4", ',',
            "\"a;b;c\",d\n\"e;f;g\",h", ',',
            "[id];[S]\nA;8", ';',
            "one\ntwo", ',')
        .forEach(
            (text, delimiter) -> assertThat(open(text).delimiter()).as(text).isEqualTo(delimiter));
  }

  @Test
  void tellsJsonFromBracketedText() {
    assertThat(List.of("[]", " [ {\"a\":1}]", "{\"a\":", "[1, 2]", "["))
        .allMatch(text -> open(text).kind() == Book.Kind.JSON);
    assertThat(List.of("[Draft]\na,b", "{id},S\n1,2", "[1] FMEA\na,b"))
        .allMatch(text -> open(text).kind() == Book.Kind.TEXT);
  }

  @Test
  void keepsCommentsAndLineNumbers() throws IOException {
    Book book = open("sep=;\n# Time zone: UTC\n=\"8\"; \"a;b\" ;'-x;'tis;\u00A0\u200B7\uFEFF");
    List<Row> rows = Books.rows(book.source(), 0);
    assertThat(rows.get(0).cells()).containsExactly("# Time zone: UTC");
    assertThat(rows).extracting(Row::line).containsExactly(2L, 3L);
    assertThat(rows.get(1).cells()).startsWith("8", "a;b", "-x", "'tis");
    assertThat(rows.get(1).text(4)).isEqualTo("7");
  }

  @Test
  void readsNumbersAsPeopleTypeThem() {
    assertThat(List.of("7,5", "7.5", "７．５", "75,0e−1"))
        .allMatch(text -> Numbers.parse(text, true) == 7.5);
    assertThat(List.of("1,234.5", "1.234,5", "1,2,3", "8²", ","))
        .allMatch(text -> Double.isNaN(Numbers.parse(text, true)));
    assertThat(Numbers.parse("7,5", false)).isNaN();
  }

  @Test
  void readsBackARandomTableHoweverItIsSaved() throws IOException {
    Random random = new Random(1);
    List<String> words =
        List.of("8", "7,5", "", "wear, heat", "a;b", "5\" pipe", "two\nlines", "Défaut", "x|y");
    for (int run = 0; run < 600; run++) {
      String delimiter = pick(random, List.of(",", ";", "\t", "|"));
      String end = pick(random, List.of("\n", "\r\n", "\r"));
      String charset = pick(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
      int width = 3 + random.nextInt(5);
      List<List<String>> table = new ArrayList<>();
      table.add(IntStream.range(0, width).mapToObj(i -> "h" + i).toList());
      for (int rows = 1 + random.nextInt(8); rows > 0; rows--) {
        table.add(IntStream.range(0, width).mapToObj(i -> pick(random, words)).toList());
      }
      StringBuilder text =
          new StringBuilder(charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "");
      text.append(random.nextInt(5) == 0 ? "sep=" + delimiter + end : "");
      String joint = delimiter + (random.nextInt(5) == 0 ? " " : "");
      for (List<String> row : table) {
        text.append(
                row.stream()
                    .map(
                        cell ->
                            joint.length() > 1
                                    || cell.contains(delimiter)
                                    || cell.contains("\"")
                                    || cell.contains("\n")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                    .collect(Collectors.joining(joint)))
            .append(end);
      }
      text.append(pick(random, List.of("", "\032", "\0\0\0")));
      byte[] file = text.toString().getBytes(Charset.forName(charset));
      assertThat(Books.read(random.nextBoolean() ? file : Books.gzip(file)))
          .as("%s %s", charset, text)
          .isEqualTo(table);
    }
  }

  @Test
  void refusesGzipThatIsCutOrInflatesHugely() throws IOException {
    byte[] huge = Books.gzip("a,b\n".repeat(17 << 20).getBytes(UTF_8));
    assertThatThrownBy(() -> Books.read(huge)).hasMessageContaining("inflates");
    assertThatThrownBy(() -> Books.read(Arrays.copyOf(huge, 500)))
        .hasMessageContaining("cut short");
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Book open(String text) {
    return TableFormats.open(Source.of("file", text.getBytes(UTF_8)));
  }
}
