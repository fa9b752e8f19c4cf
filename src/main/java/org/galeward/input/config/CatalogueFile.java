package org.galeward.input.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import org.galeward.scada.Catalogue;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.events.EventMatch;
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
      List.of(
          "turbine",
          "start",
          "end",
          "duration",
          "code",
          "category",
          "status",
          "message",
          "logbook");
  private static final List<String> MODE_KEYS =
      List.of(
          "id",
          "assembly",
          "name",
          "stops",
          "warnings",
          "severity",
          "detection",
          "prior_per_year",
          "signals");

  private CatalogueFile() {}

  /** Returns the catalogue of that name, as it was when the program was built. */
  public static Optional<Catalogue> shipped(String name) {
    if (!SHIPPED.contains(name)) {
      return Optional.empty();
    }
    String path = "rules/catalogues/" + name + ".yaml";
    try (InputStream in =
        requireNonNull(CatalogueFile.class.getResourceAsStream("/org/galeward/" + path), path)) {
      return Optional.of(parse(path, new String(in.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the catalogue, or throws an {@link InputException} with all of the file's faults.
   *
   * @param source the file's name, for messages, and the catalogue's if it gives none
   */
  public static Catalogue parse(String source, String text) {
    YamlNode root = YamlDocument.parse(source, text);
    Map<String, YamlNode> fields = root.fields(KEYS, List.of("modes"));
    String name = Objects.requireNonNullElse(text(fields, "name"), source);
    List<EventLayout> logs = items(fields, "logs").map(CatalogueFile::layout).toList();
    Map<String, YamlNode> signalsOfMode = new LinkedHashMap<>();
    EventRules events =
        new EventRules(
            logs.isEmpty() ? List.of(EventLayout.PLAIN) : logs,
            modes(fields, signalsOfMode),
            fleet(fields),
            MatchSection.kinds(fields),
            MethodSection.read(fields.get("method")));
    Optional<SignalRules> signals = SignalsSection.read(fields.get("signals"), signalsOfMode);
    root.throwIfFaulty();
    return new Catalogue(name, events, signals.orElseThrow());
  }

  private static EventLayout layout(YamlNode node) {
    Map<String, YamlNode> fields = node.fields(LOG_KEYS, List.of("start"));
    return new EventLayout(
        text(fields, "turbine"),
        Objects.requireNonNullElse(text(fields, "start"), ""),
        text(fields, "end"),
        text(fields, "duration"),
        text(fields, "code"),
        text(fields, "category"),
        text(fields, "status"),
        text(fields, "message"),
        MatchSection.flag(fields.get("logbook")));
  }

  private static List<ModeEntry> modes(
      Map<String, YamlNode> top, Map<String, YamlNode> signalsOfMode) {
    YamlNode list = top.get("modes");
    if (list != null && list.isList() && list.items().isEmpty()) {
      list.fault("The catalogue has no failure modes.", "List at least one, with its id.");
    }
    List<ModeEntry> modes = new ArrayList<>();
    Map<String, YamlNode> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (YamlNode item : items(top, "modes").toList()) {
      Map<String, YamlNode> fields = item.fields(MODE_KEYS, List.of("id"));
      String id = unique(fields, "id", seen);
      field(fields, "signals").ifPresent(signals -> signalsOfMode.put(id, signals));
      modes.add(
          new ModeEntry(
              id,
              text(fields, "assembly"),
              text(fields, "name"),
              MatchSection.read(fields.get("stops")).orElse(EventMatch.NONE),
              MatchSection.read(fields.get("warnings")).orElse(null),
              field(fields, "severity").flatMap(MethodSection::score).orElse(null),
              field(fields, "detection").flatMap(MethodSection::score).orElse(null),
              field(fields, "prior_per_year").flatMap(MethodSection::positive).orElse(null)));
    }
    return modes;
  }

  private static List<InService> fleet(Map<String, YamlNode> top) {
    List<InService> fleet = new ArrayList<>();
    Map<String, YamlNode> seen = new HashMap<>();
    for (YamlNode item : items(top, "fleet").toList()) {
      Map<String, YamlNode> fields =
          item.scalar().isPresent()
              ? Map.of("turbine", item)
              : item.fields(List.of("turbine", "from", "to"), List.of("turbine"));
      String turbine = unique(fields, "turbine", seen);
      Instant from = field(fields, "from").flatMap(CatalogueFile::time).orElse(null);
      Instant to = field(fields, "to").flatMap(CatalogueFile::time).orElse(null);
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

  private static String unique(
      Map<String, YamlNode> fields, String key, Map<String, YamlNode> seen) {
    YamlNode node = fields.get(key);
    String value = text(fields, key);
    if (node == null || value == null) {
      return "";
    }
    YamlNode first = seen.putIfAbsent(value, node);
    if (first != null) {
      node.fault(
          "The "
              + key
              + " "
              + Text.quote(value)
              + " is given twice, first at "
              + first.place()
              + ".",
          "Rename or remove one.");
    }
    return value;
  }

  private static Optional<YamlNode> field(Map<String, YamlNode> fields, String key) {
    return Optional.ofNullable(fields.get(key));
  }

  private static Stream<YamlNode> items(Map<String, YamlNode> fields, String key) {
    return field(fields, key).stream().flatMap(list -> list.items().stream());
  }

  private static @Nullable String text(Map<String, YamlNode> fields, String key) {
    return field(fields, key).flatMap(YamlNode::text).map(String::strip).orElse(null);
  }
}
