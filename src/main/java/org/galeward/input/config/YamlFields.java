package org.galeward.input.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The known keys of one mapping, in the file's order. A key that is left out gives nothing. */
record YamlFields(Map<String, YamlNode> byKey) {
  static final YamlFields NONE = new YamlFields(Map.of());

  Optional<YamlNode> get(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  <T> Optional<T> read(String key, Function<YamlNode, Optional<T>> reader) {
    return get(key).flatMap(reader);
  }

  Optional<String> text(String key) {
    return read(key, YamlNode::text);
  }

  boolean flag(String key, boolean usual) {
    return read(key, node -> node.choice(List.of(true, false), String::valueOf)).orElse(usual);
  }

  List<YamlNode> items(String key) {
    return get(key).map(YamlNode::items).orElse(List.of());
  }
}
