package org.galeward.web;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.service.Downtime;
import org.galeward.service.Service;
import org.jspecify.annotations.Nullable;

/** Names the modes that stoppages, alerts and closed jobs know only by id. */
public final class ModeTitles {
  private final Downtime downtime;

  ModeTitles(Service service) {
    downtime = service.downtime();
  }

  /** Returns the id itself if the catalogue no longer has the mode. */
  public String of(String id) {
    return downtime.mode(id).map(mode -> title(id, mode.assembly(), mode.name())).orElse(id);
  }

  static String title(String id, @Nullable String assembly, @Nullable String name) {
    if (assembly != null && name != null && name.startsWith(assembly)) {
      return name;
    }
    String title = Stream.of(assembly, name).filter(Objects::nonNull).collect(joining(": "));
    return title.isEmpty() ? id : title;
  }
}
