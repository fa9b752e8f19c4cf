package org.galeward.input.worksheet.header;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.galeward.input.source.Source;

/** The patterns of {@code headings.txt}, which explains its keys. */
final class Lexicon {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]+");
  private static final Map<String, String> SOURCES = load();
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private Lexicon() {}

  private static Map<String, String> load() {
    Map<String, String> sources = new HashMap<>();
    String text = new String(Source.shipped("input/headings.txt").bytes(1 << 20), UTF_8);
    for (String line : text.lines().toList()) {
      int colon = line.indexOf(": ");
      if (colon > 0 && !line.startsWith("#")) {
        sources.merge(line.substring(0, colon), line.substring(colon + 2), (a, b) -> a + "|" + b);
      }
    }
    return sources;
  }

  /** Returns the key's pattern, which matches nothing if no language has the key. */
  static Pattern pattern(String key) {
    return COMPILED.computeIfAbsent(
        key,
        missing -> {
          String source = SOURCES.getOrDefault(key, "(?!)").replace("\\w", "\\p{L}");
          return Pattern.compile(key.equals("summary") ? source : unaccented(source));
        });
  }

  static boolean matches(String key, String text) {
    return pattern(key).matcher(text).matches();
  }

  /** Returns the alternatives of a key that holds only plain words. */
  static List<String> words(String key) {
    return List.of(requireNonNull(SOURCES.get(key)).split("\\|", -1));
  }

  /** Composing again keeps Korean syllables and Japanese voiced letters whole. */
  static String unaccented(String text) {
    String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return Normalizer.normalize(bare, Normalizer.Form.NFC);
  }
}
