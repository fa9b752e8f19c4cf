package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The style and scripts of the pages. A report holds them inline, so nothing needs a network. */
@SuppressWarnings("ImmutableEnumChecker") // the lists are unmodifiable
public enum Asset {
  STYLE(own("css", "base", "reports", "fleet", "assess", "rules")),
  CHARTS(List.of("/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js")),
  /** What a report runs. */
  SCRIPT(own("js", "charts", "tables", "reports")),
  /** What the service's pages add to {@link #STYLE}. */
  PAGE_STYLE(own("css", "pages", "jobs")),
  /** What every page of the service runs, before its own scripts. */
  PAGE_SCRIPT(own("js", "charts", "tables", "service"));

  private static final String FOLDER = "/org/galeward/assets/";

  private final List<String> files;

  Asset(List<String> files) {
    this.files = files;
  }

  private static List<String> own(String kind, String... names) {
    return Stream.of(names).map(name -> FOLDER + name + "." + kind).toList();
  }

  /** Returns the script of this name, such as {@code pages/upload.js}, if there is one. */
  public static Optional<String> script(String name) {
    return name.matches("(pages/)?[a-z-]+\\.js") ? read(FOLDER + name) : Optional.empty();
  }

  /** Returns the files, one after another. */
  public String text() {
    return files.stream().map(file -> read(file).orElseThrow()).collect(joining("\n"));
  }

  private static Optional<String> read(String file) {
    try (InputStream in = Asset.class.getResourceAsStream(file)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
