package org.galeward.input.table.office;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.galeward.input.table.book.Numbers;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's numbers into text, by what their formats say that they mean. */
final class CellFormats {
  private static final int MAX_STYLES = 500_000;
  private static final MathContext EXCEL_DIGITS = new MathContext(15);
  private static final long DAY_MILLIS = 86_400_000;
  private static final int LAST_DAY = 2_958_465;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\[\\]]*+\\]|general|standard");

  enum Meaning {
    NUMBER,
    PERCENT,
    DATE,
    DATE_TIME,
    TIME,
    DURATION
  }

  private final List<Meaning> styles = new ArrayList<>();
  private final BitSet struck = new BitSet();
  private boolean from1904;

  void countFrom1904() {
    from1904 = true;
  }

  void read(XmlPart xml, String place) {
    Map<Integer, Meaning> custom = new HashMap<>();
    boolean inFormats = false;
    boolean inStyles = false;
    boolean inFonts = false;
    int fonts = 0;
    BitSet struckFonts = new BitSet();
    while (xml.nextWithin(0)) {
      if (xml.depth() == 2) {
        inFormats = xml.is("numFmts");
        inStyles = xml.is("cellXfs");
        inFonts = xml.is("fonts");
      } else if (inFonts && xml.is("font")) {
        fonts++;
      } else if (inFonts && fonts > 0 && xml.is("strike")) {
        struckFonts.set(fonts - 1, xml.isOn());
      } else if (inFormats && xml.is("numFmt")) {
        custom.put(xml.index(xml.attribute("numFmtId")), meaning(xml.attribute("formatCode")));
      } else if (inStyles && xml.is("xf")) {
        String stated = xml.attribute("numFmtId");
        int id = stated.isEmpty() ? 0 : xml.index(stated);
        String font = xml.attribute("fontId");
        struck.set(styles.size(), !font.isEmpty() && struckFonts.get(xml.index(font)));
        styles.add(custom.getOrDefault(id, builtIn(id)));
      }
      if (custom.size() + styles.size() > MAX_STYLES) {
        throw OfficeArchive.tooLarge(place, MAX_STYLES + " cell styles");
      }
    }
  }

  /** Adds the next style of a binary workbook, whose formats below 164 may be built in. */
  void add(int id, @Nullable String code) {
    Meaning known = builtIn(id);
    styles.add(code == null || known != Meaning.NUMBER ? known : meaning(code));
  }

  boolean strikesAny() {
    return !struck.isEmpty();
  }

  boolean strikes(int style) {
    return struck.get(style);
  }

  /** The formats that a file need not spell out, East Asian and Thai ones among them. */
  private static Meaning builtIn(int id) {
    return switch (id) {
      case 9, 10, 67, 68 -> Meaning.PERCENT;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Meaning.TIME;
      case 22, 77 -> Meaning.DATE_TIME;
      case 46, 79 -> Meaning.DURATION;
      case 14, 15, 16, 17, 71, 72, 73, 74, 81 -> Meaning.DATE;
      default -> (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Meaning.DATE : Meaning.NUMBER;
    };
  }

  private static Meaning meaning(String format) {
    String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("").split(";", 2)[0];
    boolean time = code.contains("h") || code.contains("s");
    if (code.contains("[")) {
      return Meaning.DURATION;
    }
    if (code.contains("y") || code.contains("d") || (code.contains("m") && !time)) {
      return time ? Meaning.DATE_TIME : Meaning.DATE;
    }
    return time ? Meaning.TIME : code.contains("%") ? Meaning.PERCENT : Meaning.NUMBER;
  }

  String show(String stored, int style) {
    return show(stored, style < styles.size() ? styles.get(style) : Meaning.NUMBER);
  }

  String show(String stored, Meaning meaning) {
    double value = Numbers.parse(stored.strip());
    if (Double.isNaN(value)) {
      return stored;
    }
    return switch (meaning) {
      case NUMBER -> value == (int) value ? Integer.toString((int) value) : digits(value, 0);
      case PERCENT -> digits(value, 2) + "%";
      case DURATION -> (value < 0 ? "-" : "") + duration(millis(Math.abs(value)));
      case DATE, DATE_TIME, TIME ->
          value < 0 || value >= LAST_DAY + 1 ? "#####" : moment(millis(value), meaning);
    };
  }

  private static String digits(double value, int shift) {
    BigDecimal number =
        BigDecimal.valueOf(value).round(EXCEL_DIGITS).scaleByPowerOfTen(shift).stripTrailingZeros();
    return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
  }

  /** Some programs store too few digits to hit the second, so a near miss is taken for a hit. */
  private static long millis(double days) {
    long exact = Math.round(days * DAY_MILLIS);
    long second = Math.round(exact / 1000.0) * 1000;
    return Math.abs(exact - second) <= 1 ? second : exact;
  }

  private static String duration(long millis) {
    return millis / 3_600_000 + clock(millis).substring(2);
  }

  private static String clock(long millis) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(
        LocalTime.ofNanoOfDay(Math.floorMod(millis, DAY_MILLIS) * 1_000_000));
  }

  private String moment(long millis, Meaning meaning) {
    long day = millis / DAY_MILLIS;
    if (meaning == Meaning.TIME && day == 0) {
      return clock(millis);
    }
    // Excel counts a 29 February 1900, which never was.
    LocalDate date =
        from1904
            ? LocalDate.of(1904, 1, 1).plusDays(day)
            : LocalDate.of(1899, 12, 31).plusDays(day < 60 ? day : day - 1);
    return meaning == Meaning.DATE && millis % DAY_MILLIS == 0
        ? date.toString()
        : date + "T" + clock(millis);
  }
}
