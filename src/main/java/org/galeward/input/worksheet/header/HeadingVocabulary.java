package org.galeward.input.worksheet.header;

import static java.util.Objects.requireNonNull;
import static org.galeward.input.worksheet.header.ColumnRole.DETECTION;
import static org.galeward.input.worksheet.header.ColumnRole.OCCURRENCE;
import static org.galeward.input.worksheet.header.ColumnRole.SEVERITY;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/** The headings that people write, in English, French, German, Spanish, Portuguese and Chinese. */
public final class HeadingVocabulary {
  /** How surely a heading names a score. */
  enum Sureness {
    /** A letter that only some traditions use, such as G for gravité. */
    LETTER,
    /** The word for the score among others, as in "Severity for safety". */
    MENTIONED,
    NAMED
  }

  /** A heading that names a score, perhaps one expected after actions. */
  record Meaning(ColumnRole role, Sureness sureness, boolean revised) {}

  private static final int MAX_HEADING = 120;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}#]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern SCALE =
      Pattern.compile("[(\\[]? *\\d{1,2} *(-|–|\\.\\.|to|à|a|bis) *\\d{1,3} *[)\\]]?");

  // Detection comes first, because "probability of detection" is no occurrence.
  private static final List<ColumnRole> ORDER = List.of(DETECTION, SEVERITY, OCCURRENCE);
  private static final Map<ColumnRole, Pattern> WORDS =
      Map.of(
          SEVERITY,
          Pattern.compile(
              "s|sev|severe|severi\\w*|grav|gravi[td]\\w*|gravedad|seriousness|bedeutung\\w*|\\w*schwere(grad)?|.*(严重|嚴重).*"),
          OCCURRENCE,
          Pattern.compile(
              "o|occ|occur|oc+[uo]r+[ea]n[cs]\\w*|prob|proba[bv]\\w*|likel[iy]\\w*|freq|fre[qc]u\\w*|auftr(eten|itt)\\w*"
                  + "|(eintritts)?wahrscheinlichkeit|hae?ufigkeit|apparition|aparicion|.*(频度|频率|頻度|頻率|发生|發生|概率).*"),
          DETECTION,
          Pattern.compile(
              "d|det|detect|(un|non)?dete[ck]+t?(ion|ab|ib|ao|iv)\\w*|entdeck(ung|bar)\\w*|erkenn(ung|bar)\\w*"
                  + "|.*(探测|探測|检测|檢測|侦测|偵測|检出|檢出|难检|難檢).*"));
  private static final Map<ColumnRole, List<String>> SPELLINGS =
      Map.of(
          SEVERITY,
          List.of("severity"),
          OCCURRENCE,
          List.of("occurrence", "likelihood", "probability", "frequency"),
          DETECTION,
          List.of("detection", "detectability"));
  private static final Map<ColumnRole, List<String>> LETTERS =
      Map.of(
          SEVERITY,
          List.of("g", "b"),
          OCCURRENCE,
          List.of("f", "p", "l", "a"),
          DETECTION,
          List.of("e", "nd"));
  private static final Pattern FILLER =
      Pattern.compile(
          ".|rat(ing|e)|rank(ing)?|score|index|indice|level|value|number|scale|of|the|to|de|la|du|da|do|der|des|non|no|nao"
              + "|failure|fm|fe|fc|effects?|cause|note|niveau|nivel|grado|grau|initial|current|original|before|pre|avant|antes|vor(her)?|actions?|mitigation");
  private static final Pattern PROSE =
      Pattern.compile(
          "\\w*(method|metod|control|massnahme|maßnahme|measure|descri|comment|rationale|justif|criteri|reason)\\w*"
              + "|prio|priority|rpn|means|moyens?|medios?|meios?|mesures?|medidas?|source|date|.*(控制|方法|措施|手段|说明|說明|原因).*");
  private static final Pattern LATER =
      Pattern.compile(
          "new|revis\\w*|after|post|resid\\w*|result\\w*|final\\w*|target|mitigated|apres|nouve\\w*|nach(her)?|neue?"
              + "|nuev[ao]|nov[ao]|despues|depois|apos|.*(后|後|新).*");

  /** For each other column, patterns of whole headings, the surest first. */
  private static final Map<ColumnRole, List<String>> LABELS =
      Map.of(
          ColumnRole.ID,
          List.of(
              "id",
              "(fm|fmea|failure|failure mode|mode|risk) (id|no|number|ref|#)",
              "#|n|no|nr|num|number|numero|ref|reference|identifi\\w+|code|codigo|(s|sr|sl|lfd|item|row|line|issue) (no|nr|number|#)|序号|编号|序號|編號",
              "(component|item) id"),
          ColumnRole.TURBINE,
          List.of(
              "turbine",
              "(wind )?turbine( id| no| name| number)?|wtg( id)?|wea|eolienne|aerogenerador|aerogerador|turbina|风机(编号)?|机组(编号)?"),
          ColumnRole.ASSEMBLY,
          List.of(
              "assembly",
              "(sub ?)?(assembly|component|system)( name)?|equipment|part( name)?|composant|organe|baugruppe|bauteil|komponente|componente|部件|组件|零件(名称)?",
              "(item|process step|process function|function|element|elemento|fonction|funktion|funcion|funcao)( (function|name|input|step))?|.*(项目|項目).*"),
          ColumnRole.FAILURE_MODE,
          List.of(
              "failure mode",
              "((potential|possible) )?failure modes?( (fm|s|name|description))?|failure mode fm .*|modes? de defaillances?( potentiel\\w*)?|((moe?gliche|potenzielle)r? )?(fehler(art|modus)?|ausfallart)"
                  + "|modos? (potencial )?de (fall[ao]|falha)s?( potencial)?|.*(失效|故障)模式.*",
              "(potential )?failure|fault|problem|defaillance"),
          ColumnRole.EXPERT,
          List.of("expert", "expert (id|name)|assessor|rater|experte|experto|especialista|专家"),
          ColumnRole.RPN,
          List.of(
              "rpn|npr|ipr|rpz|(initial |current )?(rpn|risk priority number)( rpn| s x? ?o x? ?d)?|风险(顺序|优先)数( rpn)?|criticite"));

  private static final Pattern SUMMARY =
      Pattern.compile(
          "totals?|subtotal|grand total|sum|averages?|avg|mean|median|max(imum)?|min(imum)?|totaux|somme|moyenne"
              + "|summe|gesamt|mittelwert|durchschnitt|suma|soma|promedio|média|合计|总计|平均值?");

  private HeadingVocabulary() {}

  /** Returns whether a heading over several columns says that they come after actions. */
  static boolean isLater(String heading) {
    return Arrays.stream(plain(heading).split(" ", -1))
        .anyMatch(word -> LATER.matcher(word).matches());
  }

  /** Returns whether a cell announces a legend. */
  public static boolean isLegend(String text) {
    return text.length() <= MAX_HEADING
        && plain(text)
            .matches(
                "(\\w+ )?(legend[ae]?|leyenda|key|scales?|skala|echelle|escala|guide|criteria)");
  }

  /** Returns whether the row is a label such as "Total", followed by no other words. */
  public static boolean isSummary(Row row) {
    int first = row.firstFilled();
    return isSummary(row.text(first))
        && IntStream.range(first + 1, row.cells().size())
            .allMatch(c -> row.text(c).chars().noneMatch(Character::isLetter));
  }

  private static boolean isSummary(String text) {
    return text.length() <= 12
        && SUMMARY.matcher(text.replace(":", "").toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns the heading as lower-case words without accents, digits or punctuation. */
  public static String plain(String heading) {
    String bare =
        ACCENTS.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD)).replaceAll("");
    return BREAKS.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** Returns whether a cell only states a scale, as "(1-10)" under a heading does. */
  static boolean isScale(String text) {
    return SCALE.matcher(text).matches();
  }

  /** Returns the score that a heading names, if any. */
  static @Nullable Meaning score(String heading) {
    if (heading.isEmpty() || heading.length() > MAX_HEADING) {
      return null;
    }
    String plain = plain(heading);
    // A letter with a number, such as D1, is an id.
    if (plain.length() == 1
        && heading.length() <= 4
        && Character.isDigit(heading.charAt(heading.length() - 1))) {
      return null;
    }
    // Narrow columns get headings with one letter to a line.
    List<String> words =
        new ArrayList<>(
            List.of(
                (plain.matches("\\w( \\w){2,}") ? plain.replace(" ", "") : plain).split(" ", -1)));
    if (words.stream().anyMatch(word -> PROSE.matcher(word).matches())) {
      return null;
    }
    boolean revised =
        words.removeIf(word -> role(word) == null && LATER.matcher(word).matches())
            || plain.matches(".*[后後].*");
    words.removeIf(word -> word.length() > 1 && FILLER.matcher(word).matches());
    boolean lettersOnly = words.stream().allMatch(word -> word.length() == 1);
    ColumnRole byLetter = words.size() == 1 ? roleWith(LETTERS, words.get(0)::equals) : null;
    if (byLetter != null) {
      return new Meaning(byLetter, Sureness.LETTER, revised);
    }
    if (lettersOnly && words.size() != 1) {
      return null;
    }
    List<@Nullable ColumnRole> roles = new ArrayList<>();
    words.stream()
        .filter(word -> lettersOnly || word.length() > 1)
        .forEach(word -> roles.add(role(word)));
    return ORDER.stream()
        .filter(roles::contains)
        .findFirst()
        .map(
            role ->
                new Meaning(
                    role, roles.contains(null) ? Sureness.MENTIONED : Sureness.NAMED, revised))
        .orElse(null);
  }

  private static @Nullable ColumnRole role(String word) {
    for (ColumnRole role : ORDER) {
      if (requireNonNull(WORDS.get(role)).matcher(word).matches()) {
        return role;
      }
    }
    return roleWith(SPELLINGS, known -> isMisspelling(word, known));
  }

  private static boolean isMisspelling(String word, String known) {
    int edits = known.startsWith("det") && word.length() < 11 ? 1 : 2;
    return word.length() >= 7
        && word.charAt(0) == known.charAt(0)
        && Text.distance(word, known) <= edits
        && !word.equals("security")
        && !word.equals("deletion");
  }

  private static @Nullable ColumnRole roleWith(
      Map<ColumnRole, List<String>> words, Predicate<String> test) {
    return ORDER.stream()
        .filter(role -> requireNonNull(words.get(role)).stream().anyMatch(test))
        .findFirst()
        .orElse(null);
  }

  /** Returns the columns whose headings fit a label best, in order. */
  public static List<Integer> labelColumns(ColumnRole role, List<String> headings) {
    List<String> plainHeadings = headings.stream().map(HeadingVocabulary::plain).toList();
    for (String words : requireNonNull(LABELS.get(role))) {
      Pattern pattern = Pattern.compile(words);
      List<Integer> found =
          IntStream.range(0, plainHeadings.size())
              .filter(
                  c ->
                      plainHeadings.get(c).length() <= MAX_HEADING
                          && pattern.matcher(plainHeadings.get(c)).matches())
              .boxed()
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
