package org.galeward.input.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.galeward.scada.events.EventKinds;
import org.galeward.scada.events.EventMatch;
import org.galeward.scada.events.MessagePattern;

/** Reads a catalogue's choices of events. */
final class MatchSection {
  static final List<String> KINDS =
      List.of("stop", "warning", "planned", "external", "running", "repaired", "replaced");

  private static final List<String> KEYS =
      List.of("codes", "categories", "statuses", "messages", "ended", "all", "except");

  private MatchSection() {}

  /** Returns what the events mean; a kind that is left out is as in the plain layout. */
  static EventKinds kinds(YamlFields fields) {
    EventKinds plain = EventKinds.PLAIN;
    return new EventKinds(
        read(fields, "stop").orElse(plain.stop()),
        read(fields, "warning").orElse(plain.warning()),
        read(fields, "planned").orElse(plain.planned()),
        read(fields, "external").orElse(plain.external()),
        read(fields, "running").orElse(plain.running()),
        read(fields, "repaired").orElse(plain.repaired()),
        read(fields, "replaced").orElse(plain.replaced()));
  }

  static Optional<EventMatch> read(YamlFields parent, String key) {
    return parent.get(key).map(node -> match(node.fields(KEYS)));
  }

  private static EventMatch match(YamlFields fields) {
    List<MessagePattern> messages = new ArrayList<>();
    for (YamlNode item : values(fields, "messages")) {
      item.text()
          .flatMap(text -> item.build(() -> new MessagePattern(text)))
          .ifPresent(messages::add);
    }
    return new EventMatch(
        texts(fields, "codes"),
        texts(fields, "categories"),
        texts(fields, "statuses"),
        messages,
        fields.flag("ended", false),
        fields.flag("all", false),
        read(fields, "except").orElse(null));
  }

  /** Returns the items of a list, or a single value that stands for a list of one. */
  private static List<YamlNode> values(YamlFields fields, String key) {
    return fields
        .get(key)
        .filter(node -> node.scalar().isPresent())
        .map(List::of)
        .orElseGet(() -> fields.items(key));
  }

  // An empty item stands for a blank cell.
  private static Set<String> texts(YamlFields fields, String key) {
    Set<String> texts = new HashSet<>();
    for (YamlNode item : values(fields, key)) {
      texts.add((item.isList() || item.isMapping() ? item.text() : item.scalar()).orElse(""));
    }
    return texts;
  }
}
