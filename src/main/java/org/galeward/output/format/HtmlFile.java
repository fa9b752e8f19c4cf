package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.galeward.output.document.Outline;
import org.galeward.plumbing.Sha256;

/** A report as one file, whose policy lets only its own style and scripts run. */
final class HtmlFile {
  private HtmlFile() {}

  static void write(Outline outline, OutputStream out) throws IOException {
    String style = inline(Asset.STYLE);
    List<String> scripts =
        Stream.of(Asset.CHARTS, Asset.SCRIPT)
            .filter(asset -> asset != Asset.CHARTS || hasCharts(outline))
            .map(HtmlFile::inline)
            .toList();
    String policy =
        "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; style-src "
            + source(style)
            + "; script-src "
            + scripts.stream().map(HtmlFile::source).collect(joining(" "));
    Map<String, Object> parts =
        Map.of(
            "outline",
            outline,
            "policy",
            policy,
            "style",
            "<style>" + style + "</style>",
            "scripts",
            scripts.stream().map(s -> "<script>" + s + "</script>").collect(joining()));
    out.write(Html.render("report.jte", parts).getBytes(UTF_8));
  }

  private static boolean hasCharts(Outline outline) {
    return !outline.charts().isEmpty() || !outline.assessments().isEmpty();
  }

  /** Returns the text as a browser will hash it. */
  private static String inline(Asset asset) {
    String text = asset.text().replace("\r\n", "\n").replace('\r', '\n');
    String lower = text.toLowerCase(Locale.ROOT);
    if (Stream.of("</script", "<script", "</style").anyMatch(lower::contains)) {
      throw new IllegalStateException(asset + " holds a tag, so it cannot stand inline");
    }
    return text;
  }

  private static String source(String text) {
    byte[] hash = Sha256.of(text.getBytes(UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
  }
}
