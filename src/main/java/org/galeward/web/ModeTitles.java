package org.galeward.web;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.service.Service;
import org.jspecify.annotations.Nullable;

/** Names the modes that stoppages, alerts and closed jobs know only by id. */
public final class ModeTitles {
  private final Service service;
  private final Map<List<String>, String> known = new HashMap<>();

  ModeTitles(Service service) {
    this.service = service;
  }

  /** Returns the id itself if the farm's catalogue no longer has the mode. */
  public String of(String farm, String id) {
    return known.computeIfAbsent(
        List.of(farm, id),
        key ->
            service
                .on(farm)
                .downtime()
                .mode(id)
                .map(mode -> title(id, mode.assembly(), mode.name()))
                .orElse(id));
  }

  static String title(String id, @Nullable String assembly, @Nullable String name) {
    if (assembly != null && name != null && name.startsWith(assembly)) {
      return name;
    }
    String title = Stream.of(assembly, name).filter(Objects::nonNull).collect(joining(": "));
    return title.isEmpty() ? id : title;
  }
}
