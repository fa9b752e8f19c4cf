package org.galeward.input.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode.
 *
 * <p>A statistical detector needs more text than a worksheet with three accents has. So the sample
 * is read in each candidate, and scored by the share of its characters that are usual where they
 * stand. The detector has the last word only on long Japanese or Korean text.
 */
final class CodePages {
  private static final List<String> WESTERN =
      List.of(
          "àâçéèêëîïôùûüœ",
          "äöüßé",
          "áéíóúñü",
          "áàâãçéêíóôõú",
          "àèéìòù",
          "æøåé",
          "åäöé",
          "éëïèöü",
          "áðéíóúýþæö");
  private static final List<String> CENTRAL =
      List.of("áčďéěíňóřšťúůýž", "ąćęłńóśźż", "áéíóöőúüű", "áäčďéíĺľňóôŕšťúýž", "čćđšž", "ăâîşţ");

  /** Letters that Western text may borrow in a name. The others hint at the wrong code page. */
  private static final String BORROWED = "àáâãäåæçèéêëíîïñóôöøúüß";

  private static final String SIGNS = "°±µ²³¼½¾€£¥§©®™•×÷«»„“”‚‰¿¡ºªØ№";
  private static final String JOINERS = "‘’´–—…·°µ×\u00A0\u00AD";
  private static final Map<String, String> DETECTED =
      Map.of("SHIFT_JIS", "windows-31j", "EUC-JP", "EUC-JP", "EUC-KR", "x-windows-949");
  private static final int ENOUGH_TO_DETECT = 200;
  private static final double WESTERN_LEAD = 0.04;

  private final byte[] sample;
  private @Nullable Charset best;
  private double bestScore = -1;

  private CodePages(byte[] sample) {
    this.sample = sample;
  }

  /** Returns the likeliest code page in which the words are valid, or null if there is none. */
  static @Nullable Charset guess(byte[] words) {
    // A word that every row repeats is no more evidence than one that stands once.
    byte[] sample =
        Arrays.stream(new String(words, ISO_8859_1).split(" ", -1))
            .distinct()
            .collect(Collectors.joining(" "))
            .getBytes(ISO_8859_1);
    CodePages pages = new CodePages(sample);
    pages.consider("windows-1252", text -> latin(text, WESTERN, BORROWED) + WESTERN_LEAD);
    pages.consider("windows-1250", text -> latin(text, CENTRAL, ""));
    boolean latin = pages.bestScore > 0.8;
    pages.consider("windows-1251", text -> share(text, i -> cyrillic(text, i)));
    pages.consider("GB18030", text -> pages.chinese(0xB0, 0xD7, 0xA1));
    pages.consider("x-mswin-936", text -> pages.chinese(0xB0, 0xD7, 0xA1));
    pages.consider("Big5", text -> pages.chinese(0xA4, 0xC6, 0x40));
    pages.consider("x-windows-950", text -> pages.chinese(0xA4, 0xC6, 0x40));
    if (!latin
        && IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count()
            >= ENOUGH_TO_DETECT) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(sample);
      detector.dataEnd();
      String found = DETECTED.get(String.valueOf(detector.getDetectedCharset()));
      if (found != null) {
        pages.consider(found, text -> 2);
      }
    }
    return pages.best;
  }

  private void consider(String name, ToDoubleFunction<String> scoring) {
    String text = decoded(name);
    double score = text == null ? -1 : scoring.applyAsDouble(" " + text + " ");
    if (score > bestScore) {
      best = Charset.forName(name);
      bestScore = score;
    }
  }

  private @Nullable String decoded(String name) {
    try {
      return Charset.isSupported(name)
          ? Charset.forName(name).newDecoder().decode(ByteBuffer.wrap(sample)).toString()
          : null;
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  private static double share(String text, IntToDoubleFunction usual) {
    return IntStream.range(0, text.length())
        .filter(i -> text.charAt(i) > 127)
        .mapToDouble(usual)
        .average()
        .orElse(0);
  }

  private static double latin(String text, List<String> alphabets, String borrowed) {
    return alphabets.stream()
        .mapToDouble(letters -> share(text, i -> latin(text, i, letters, borrowed)))
        .max()
        .orElse(0);
  }

  private static double latin(String text, int i, String letters, String borrowed) {
    char c = text.charAt(i);
    char before = text.charAt(i - 1);
    char after = text.charAt(i + 1);
    if (isSign(c)) {
      return sign(before, c, after);
    }
    boolean inWord = isAsciiLetter(before) || isAsciiLetter(after);
    boolean crowded = before > 127 && after > 127;
    double place = inWord ? 1 : crowded ? 0.2 : before > 127 || after > 127 ? 0.6 : 0.95;
    char lower = Character.toLowerCase(c);
    double letter = letters.indexOf(lower) >= 0 ? 1 : borrowed.indexOf(lower) >= 0 ? 0.9 : 0;
    return breaksCase(before, c) ? 0 : place * letter;
  }

  private static double cyrillic(String text, int i) {
    char c = text.charAt(i);
    char before = text.charAt(i - 1);
    char after = text.charAt(i + 1);
    if (isSign(c)) {
      return sign(before, c, after);
    }
    char lower = Character.toLowerCase(c);
    if (isAsciiLetter(before) || isAsciiLetter(after) || breaksCase(before, c)) {
      return 0;
    }
    return (lower >= 'а' && lower <= 'я') || lower == 'ё'
        ? 1
        : "іїєўјљњћђ".indexOf(lower) >= 0 ? 0.8 : 0;
  }

  /** Scores byte pairs: both Chinese code pages keep their common characters in one range. */
  private double chinese(int firstLead, int lastLead, int firstTrail) {
    double score = 0;
    int pairs = 0;
    int i = 0;
    while (i + 1 < sample.length) {
      int lead = sample[i] & 0xFF;
      if (lead > 0x80) {
        int trail = sample[i + 1] & 0xFF;
        boolean punctuation = lead >= 0xA1 && lead <= 0xA3;
        boolean common =
            trail >= firstTrail && (punctuation || (lead >= firstLead && lead <= lastLead));
        score += common ? 1 : 0.4;
        pairs++;
      }
      i += lead > 0x80 ? 2 : 1;
    }
    return score / Math.max(pairs, 1);
  }

  private static boolean isSign(char c) {
    return SIGNS.indexOf(c) >= 0 || JOINERS.indexOf(c) >= 0;
  }

  private static double sign(char before, char c, char after) {
    if (isAsciiLetter(after) && "²³¼½¾£¥".indexOf(c) >= 0) {
      return 0;
    }
    if (Character.isLetter(before) && Character.isLetter(after) && JOINERS.indexOf(c) < 0) {
      return 0;
    }
    return before > 127 || after > 127 ? 0.7 : 1;
  }

  private static boolean breaksCase(char before, char c) {
    return Character.isLowerCase(before) && Character.isUpperCase(c);
  }

  private static boolean isAsciiLetter(char c) {
    return c < 128 && Character.isLetter(c);
  }
}
