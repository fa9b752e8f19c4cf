package org.galeward.input.config;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.galeward.scada.events.EventKinds;
import org.galeward.scada.events.EventMatch;
import org.galeward.scada.events.MessagePattern;
import org.jspecify.annotations.Nullable;

/** Reads a catalogue's choices of events. */
final class MatchSection {
  static final List<String> KINDS =
      List.of("stop", "warning", "planned", "external", "running", "repaired", "replaced");

  private static final List<String> KEYS =
      List.of("codes", "categories", "statuses", "messages", "ended", "all", "except");

  private MatchSection() {}

  /** Returns what the events mean; a kind that is left out is as in the plain layout. */
  static EventKinds kinds(Map<String, YamlNode> fields) {
    EventKinds plain = EventKinds.PLAIN;
    return new EventKinds(
        read(fields.get("stop")).orElse(plain.stop()),
        read(fields.get("warning")).orElse(plain.warning()),
        read(fields.get("planned")).orElse(plain.planned()),
        read(fields.get("external")).orElse(plain.external()),
        read(fields.get("running")).orElse(plain.running()),
        read(fields.get("repaired")).orElse(plain.repaired()),
        read(fields.get("replaced")).orElse(plain.replaced()));
  }

  static Optional<EventMatch> read(@Nullable YamlNode node) {
    if (node == null) {
      return Optional.empty();
    }
    Map<String, YamlNode> fields = node.fields(KEYS, List.of());
    List<MessagePattern> messages =
        values(fields.get("messages")).stream()
            .flatMap(
                item ->
                    item
                        .text()
                        .flatMap(text -> item.build(() -> new MessagePattern(text)))
                        .stream())
            .toList();
    return Optional.of(
        new EventMatch(
            texts(fields.get("codes")),
            texts(fields.get("categories")),
            texts(fields.get("statuses")),
            messages,
            flag(fields.get("ended")),
            flag(fields.get("all")),
            read(fields.get("except")).orElse(null)));
  }

  static boolean flag(@Nullable YamlNode node) {
    return node != null && node.choice(List.of(true, false), String::valueOf).orElse(false);
  }

  private static List<YamlNode> values(@Nullable YamlNode node) {
    if (node == null) {
      return List.of();
    }
    return node.scalar().isPresent() ? List.of(node) : node.items();
  }

  // An empty item stands for a blank cell.
  private static Set<String> texts(@Nullable YamlNode node) {
    Set<String> texts = new HashSet<>();
    for (YamlNode item : values(node)) {
      texts.add((item.isList() || item.isMapping() ? item.text() : item.scalar()).orElse(""));
    }
    return texts;
  }
}
