package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The style and scripts of the pages. A report holds them inline, so nothing needs a network. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum Asset {
  STYLE(own("css", "base", "reports", "fleet", "assess", "rules")),
  CHARTS(List.of("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js")),
  /** What reports and pages both run. */
  SCRIPT(own("js", "charts", "tables", "reports")),
  /** What talks to the service. */
  PAGES(own("js", "service", "fleet", "assess", "why", "rules"));

  private final List<String> files;

  Asset(List<String> files) {
    this.files = files;
  }

  private static List<String> own(String kind, String... names) {
    return Stream.of(names).map(name -> "/org/galeward/assets/" + name + "." + kind).toList();
  }

  /** Returns the files, one after another. */
  public String text() {
    StringJoiner text = new StringJoiner("\n");
    for (String file : files) {
      try (InputStream in = requireNonNull(Asset.class.getResourceAsStream(file), file)) {
        text.add(new String(in.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text.toString();
  }
}
