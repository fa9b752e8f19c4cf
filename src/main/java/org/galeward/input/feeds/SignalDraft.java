package org.galeward.input.feeds;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.input.feeds.time.DateOrder;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.Table;
import org.galeward.scada.events.EventLayout;
import org.jspecify.annotations.Nullable;

/** The part of a drafted catalogue that concerns signals, guessed from their names. */
final class SignalDraft {
  private static final int MAX_WATCHES = 200;
  private static final String TEMPERATURE = "temp|\\btmp?\\b|[°º]c|℃|deg ?c\\b|温";
  private static final String POWER =
      "power|\\bpwr\\b|leistung|potencia|puissance|功率|\\b[km]w\\b|^p( avg)?$";
  private static final String NOT_POWER =
      "react|\\bq\\b|appar|theor|poss|psble|potential|avail|set|\\bref|limit|curtail|factor|wh\\b|energy|latest|blind|无功|理论|"
          + TEMPERATURE;
  private static final String SPEED = "rpm|speed|\\bspd\\b|drehzahl|rotation|转速";
  private static final String AMBIENT =
      "\\bamb|outdoor|outside|\\bext|au(ss|ß)en|umgebung|环境|舱外|室外";
  private static final Pattern MEASURED =
      Pattern.compile(String.join("|", TEMPERATURE, POWER, SPEED, "wind|风速"));
  private static final Pattern TURBINE_FIRST =
      Pattern.compile("(\\D{0,40}+\\d{1,7}+)[_./: ]++(.*\\p{L}.*)");
  private static final Pattern TURBINE_LAST =
      Pattern.compile("(.{1,200}?)[_./: ](\\p{L}{0,4}+\\d{1,7}+)( ?[(\\[].{0,12})?");

  /** A mode, and the words that put a temperature in it. The first that fits takes a signal. */
  record Part(String id, String assembly, String words) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("TRANSFORMER", "Transformer", "tra(ns)?fo|transformat|变压器"),
          new Part(
              "CONVERTER",
              "Converter",
              "conv|invert|\\binv\\b|igbt|umrichter|rectifier|busbar|chok|变流|变频"),
          new Part(
              "MAIN_BEARING",
              "Main bearing",
              "(main|rotor|shaft) ?(bear|brg)|m ?bear|hauptlager|主轴"),
          new Part("GENERATOR_BEARING", "Generator", "\\bgen.*(bear|brg|lager|\\bbe\\b)|发电机.*轴承"),
          new Part("GEARBOX_OIL", "Gearbox", "(gear|gbx|\\bge\\b|getriebe).*(oil|öl)|齿轮.*油"),
          new Part("GEARBOX_BEARING", "Gearbox", "gear|gbx|\\b[hi][sm]s\\b|getriebe|齿轮"),
          new Part("GENERATOR", "Generator", "\\bgen|stator|winding|slip ?ring|wicklung|发电机|绕组|定子"),
          new Part("HYDRAULICS", "Hydraulic system", "\\bhyd|液压"),
          new Part("PITCH", "Pitch system", "pitch|blade|变桨"),
          new Part("YAW", "Yaw system", "yaw|偏航"),
          new Part("BRAKE", "Brake", "brake|刹车|制动"),
          new Part("BEARING", "Bearing", "bear|brg|lager|轴承"),
          new Part("OIL", "Lubrication", "oil|油"));

  // Each signal's name, with the words of its heading and unit.
  private final Map<String, String> signals = new LinkedHashMap<>();
  private final Set<String> shapes = new LinkedHashSet<>();
  private final Set<String> used = new HashSet<>();
  private @Nullable EventLayout columns;

  /**
   * Returns whether a table holds signals. A log may also note the wind, but comes at no fixed
   * step.
   */
  static boolean fits(FeedTable feed, List<String> numeric, List<String> times, EventLayout asLog) {
    long measured =
        numeric.stream()
            .filter(heading -> MEASURED.matcher(SampledColumn.words(heading)).find())
            .count();
    boolean loglike =
        Stream.of(asLog.end(), asLog.code(), asLog.message(), asLog.state())
            .anyMatch(Objects::nonNull);
    SignalColumns at = SignalColumns.of(feed.table(), "turbine", asLog.start());
    return at.isTall()
        ? asLog.end() == null && asLog.code() == null
        : measured > 0 && (!loglike || (measured > 1 && isRegular(times)));
  }

  private static boolean isRegular(List<String> times) {
    long[] minutes =
        times.stream()
            .map(
                text ->
                    Times.stamp(
                        TimeColumn.isClock(text) ? "2000-01-01 " + text : text,
                        DateOrder.DAY_FIRST))
            .filter(Objects::nonNull)
            .mapToLong(time -> time.local().toEpochSecond(ZoneOffset.UTC) / 60)
            .distinct()
            .sorted()
            .toArray();
    Map<Long, Long> steps =
        IntStream.range(1, minutes.length)
            .mapToObj(i -> minutes[i] - minutes[i - 1])
            .collect(groupingBy(step -> step, Collectors.counting()));
    return steps.entrySet().stream()
        .anyMatch(
            step ->
                step.getKey() <= 60
                    && step.getValue() > 1
                    && step.getValue() * 4 >= (minutes.length - 1) * 3L);
  }

  /** Takes a table's signals. The first table's turbine and time are the catalogue's. */
  void add(FeedTable feed, List<String> numeric, EventLayout guess) {
    columns =
        columns == null || (columns.turbine() == null && guess.turbine() != null) ? guess : columns;
    Table table = feed.table();
    SignalColumns at = SignalColumns.of(table, "turbine", guess.start());
    List<String> labels =
        at.isTall()
            ? at.tags(table)
            : numeric.stream().filter(heading -> !heading.equals(guess.turbine())).toList();
    Map<String, String> names =
        guess.turbine() == null || at.isTall() ? withoutTurbines(labels) : Map.of();
    if (at.isTall()) {
      shapes.add(
          "A table is tall: "
              + YamlLiterals.yaml(table.headings().get(at.tag()))
              + " names the signal in each row.");
    }
    if (!names.isEmpty()) {
      shapes.add("Signals' names also name their turbine, which is left out here.");
    }
    for (String label : labels) {
      String name = names.getOrDefault(label, label);
      String unit =
          at.isTall() ? "" : Units.split(feed.heading(table.headings().indexOf(label))).unit();
      signals.putIfAbsent(name, SampledColumn.words(name) + " " + unit.toLowerCase(Locale.ROOT));
    }
  }

  /** Returns each label without its turbine, if most have one at the same end. */
  private static Map<String, String> withoutTurbines(List<String> labels) {
    Map<String, String> first = new HashMap<>();
    Map<String, String> last = new HashMap<>();
    for (String label : labels) {
      Matcher parts = TURBINE_FIRST.matcher(label);
      if (parts.matches()) {
        first.put(label, SignalNames.trimmed(parts.group(2)));
      }
      parts = TURBINE_LAST.matcher(label);
      if (parts.matches()) {
        last.put(
            label, SignalNames.trimmed(parts.group(1)) + requireNonNullElse(parts.group(3), ""));
      }
    }
    return Stream.of(first, last)
        .filter(
            names ->
                names.size() * 3 >= labels.size() * 2
                    && names.values().stream()
                        .anyMatch(name -> says(SampledColumn.words(name), POWER)))
        .findFirst()
        .orElse(Map.of());
  }

  private static boolean says(String words, String pattern) {
    return Pattern.compile(pattern).matcher(words).find();
  }

  boolean isEmpty() {
    return columns == null;
  }

  /**
   * Writes the catalogue's signals section, and returns the temperatures that each mode should
   * watch.
   */
  Map<Part, List<String>> write(DraftText yaml) {
    EventLayout guess = requireNonNull(columns);
    Map<String, String> free = new LinkedHashMap<>(signals);
    free.values().removeIf(Units.STATISTIC.asPredicate());
    yaml.line(
        "\n# The columns of the signals. Drift is judged against power, speed and the ambient temperature.");
    shapes.forEach(shape -> yaml.line("# " + shape));
    yaml.line("signals:");
    key(
        yaml,
        "turbine",
        guess.turbine(),
        "its heading or values name turbines",
        "No column names the turbine, so the name of a signal, sheet or file must.");
    key(yaml, "time", guess.start(), "it holds times", "");
    key(
        yaml,
        "power",
        take(free, POWER, NOT_POWER, "activ|act power|有功|wirk", "\\b(grd|grid)\\b", ""),
        "named like the active power, which should be in kW",
        "No column is named like the active power. Drift cannot be judged without it.");
    key(
        yaml,
        "speed",
        take(
            free,
            SPEED,
            "wind|风速|fan|pitch|yaw|set|\\bref|" + TEMPERATURE,
            "gen|发电机",
            "rotor|\\brtr\\b|叶轮|风轮",
            "rpm|drehzahl|rotation|转速"),
        "named like the speed of the generator or rotor",
        "No column is named like the speed of the generator or rotor.");
    key(
        yaml,
        "ambient",
        take(free, AMBIENT, "wind(?!ing)|press|humid|dir", TEMPERATURE),
        "named like the outdoor temperature",
        "No column is named like the outdoor temperature. Without it, the seasons can raise an alert.");
    Map<Part, List<String>> modes = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    free.values()
        .removeIf(words -> !says(words, TEMPERATURE) || says(words, "\\bset|\\bref|limit|count"));
    free.entrySet().stream()
        .limit(MAX_WATCHES)
        .forEach(
            signal ->
                PARTS.stream()
                    .filter(part -> says(signal.getValue(), part.words()))
                    .findFirst()
                    .map(part -> modes.computeIfAbsent(part, key -> new ArrayList<>()))
                    .orElse(others)
                    .add(signal.getKey()));
    modes.values().forEach(used::addAll);
    used.addAll(others);
    yaml.comment("Temperatures of no known part, which no mode watches", others);
    yaml.comment(
        "Other signals, which are not used",
        signals.keySet().stream().filter(name -> !used.contains(name)).toList());
    return modes;
  }

  private static void key(
      DraftText yaml, String key, @Nullable String heading, String reason, String lack) {
    yaml.line(
        heading == null
            ? "  # " + lack
            : "  " + key + ": " + YamlLiterals.yaml(heading) + "  # " + reason);
  }

  private @Nullable String take(
      Map<String, String> free, String kind, String unless, String... hints) {
    Optional<String> name =
        Stream.of(hints)
            .flatMap(
                hint ->
                    free.entrySet().stream()
                        .filter(
                            signal ->
                                says(signal.getValue(), kind)
                                    && says(signal.getValue(), hint)
                                    && !says(signal.getValue(), unless))
                        .map(Map.Entry::getKey))
            .findFirst();
    name.ifPresent(free::remove);
    name.ifPresent(used::add);
    return name.orElse(null);
  }
}
