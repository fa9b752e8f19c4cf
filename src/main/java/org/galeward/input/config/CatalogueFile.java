package org.galeward.input.config;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.scada.Catalogue;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.events.EventMatch;
import org.galeward.scada.events.EventMethod;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.InService;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.SignalRules;
import org.jspecify.annotations.Nullable;

/** Reads a catalogue from YAML or JSON. docs/reference/catalogue-file.md describes the file. */
public final class CatalogueFile {
  /** The names of the catalogues in rules/catalogues. */
  public static final List<String> SHIPPED = List.of("default", "greenbyte", "edp", "wtphm");

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("name", "logs", "modes", "fleet", "method", "signals"),
              MatchSection.KINDS.stream())
          .toList();
  private static final List<String> LOG_KEYS =
      List.of("turbine start end duration code category status message state logbook".split(" "));
  private static final List<String> MODE_KEYS =
      List.of(
          "id assembly name stops warnings severity detection prior_per_year signals".split(" "));

  private CatalogueFile() {}

  /** Returns the catalogue of that name, as it was when the program was built. */
  public static Optional<Catalogue> shipped(String name) {
    return shippedText(name).map(text -> parse(path(name), text));
  }

  public static Optional<String> shippedText(String name) {
    return Optional.of(name)
        .filter(SHIPPED::contains)
        .map(known -> Source.shipped(path(name)).text(YamlDocument.MAX_CHARACTERS));
  }

  private static String path(String name) {
    return "rules/catalogues/" + name + ".yaml";
  }

  /**
   * Returns the catalogue, or throws an {@code InputException} with all of the file's faults.
   *
   * @param source the file's name, for messages, and the catalogue's if it gives none
   */
  public static Catalogue parse(String source, String text) {
    YamlNode root = YamlDocument.parse(source, text);
    YamlFields fields = root.fields(KEYS, List.of("modes"));
    String name = Objects.requireNonNullElse(text(fields, "name"), source);
    List<EventLayout> logs = fields.items("logs").stream().map(CatalogueFile::layout).toList();
    Map<String, YamlNode> signalsOfMode = new LinkedHashMap<>();
    EventRules events =
        new EventRules(
            logs.isEmpty() ? List.of(EventLayout.PLAIN) : logs,
            modes(fields, signalsOfMode),
            fleet(fields),
            MatchSection.kinds(fields),
            fields.read("method", MethodSection::read).orElse(EventMethod.STANDARD));
    Optional<SignalRules> signals =
        SignalsSection.read(fields.get("signals").orElse(null), signalsOfMode);
    root.throwIfFaulty();
    return new Catalogue(name, events, signals.orElseThrow());
  }

  private static EventLayout layout(YamlNode node) {
    YamlFields fields = node.fields(LOG_KEYS, List.of("start"));
    return new EventLayout(
        text(fields, "turbine"),
        Objects.requireNonNullElse(text(fields, "start"), ""),
        text(fields, "end"),
        text(fields, "duration"),
        text(fields, "code"),
        text(fields, "category"),
        text(fields, "status"),
        text(fields, "message"),
        text(fields, "state"),
        fields.flag("logbook", false));
  }

  private static List<ModeEntry> modes(YamlFields top, Map<String, YamlNode> signalsOfMode) {
    YamlNode list = top.get("modes").orElse(null);
    if (list != null && list.isList() && list.items().isEmpty()) {
      list.fault("The catalogue has no failure modes.", "List at least one, with its id.");
    }
    List<ModeEntry> modes = new ArrayList<>();
    Map<String, YamlNode> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (YamlNode item : top.items("modes")) {
      YamlFields fields = item.fields(MODE_KEYS, List.of("id"));
      String id = unique(fields, "id", seen);
      fields.get("signals").ifPresent(signals -> signalsOfMode.put(id, signals));
      modes.add(
          new ModeEntry(
              id,
              text(fields, "assembly"),
              text(fields, "name"),
              MatchSection.read(fields, "stops").orElse(EventMatch.NONE),
              MatchSection.read(fields, "warnings").orElse(null),
              fields.read("severity", MethodSection::score).orElse(null),
              fields.read("detection", MethodSection::score).orElse(null),
              fields.read("prior_per_year", MethodSection::positive).orElse(null)));
    }
    return modes;
  }

  private static List<InService> fleet(YamlFields top) {
    List<InService> fleet = new ArrayList<>();
    Map<String, YamlNode> seen = new HashMap<>();
    for (YamlNode item : top.items("fleet")) {
      YamlFields fields =
          item.scalar().isPresent()
              ? new YamlFields(Map.of("turbine", item))
              : item.fields(List.of("turbine", "from", "to"), List.of("turbine"));
      String turbine = unique(fields, "turbine", seen);
      Instant from = fields.read("from", CatalogueFile::time).orElse(null);
      Instant to = fields.read("to", CatalogueFile::time).orElse(null);
      item.build(() -> new InService(turbine, new Period(from, to))).ifPresent(fleet::add);
    }
    return fleet;
  }

  private static Optional<Instant> time(YamlNode node) {
    String text = node.scalar().orElse("");
    try {
      return Optional.of(
          text.contains("T")
              ? OffsetDateTime.parse(text).toInstant()
              : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant());
    } catch (DateTimeParseException e) {
      node.mustBe("a date", "Write it as 2017-03-31, or as 2017-03-31T12:00+01:00.");
      return Optional.empty();
    }
  }

  private static String unique(YamlFields fields, String key, Map<String, YamlNode> seen) {
    YamlNode node = fields.get(key).orElse(null);
    String value = text(fields, key);
    if (node == null || value == null) {
      return "";
    }
    YamlNode first = seen.putIfAbsent(value, node);
    if (first != null) {
      node.fault(
          "The %s %s is given twice, first at %s.".formatted(key, Text.quote(value), first.place()),
          "Rename or remove one.");
    }
    return value;
  }

  private static @Nullable String text(YamlFields fields, String key) {
    return fields.text(key).map(String::strip).orElse(null);
  }
}
