package org.galeward.output.format;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.json.Json;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Tone;

/** Renders the templates in {@code src/main/jte}, which the pages and the reports share. */
public final class Html {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Html() {}

  /** Returns the page. jte escapes every value for the place where it stands. */
  public static String render(String template, Map<String, Object> parameters) {
    StringOutput out = new StringOutput();
    ENGINE.render(template, parameters, out);
    return out.toString();
  }

  /** Returns a record as JSON, for a data attribute. */
  public static String json(Object value) {
    return Json.text(value);
  }

  /** Returns the name of a term or a grade as people write it: very low, for very_low. */
  public static String words(String name) {
    return name.replace('_', ' ');
  }

  public static String risk(double risk) {
    return Text.fixed(risk, 3);
  }

  public static String score(double score) {
    return Text.rounded(score, 2);
  }

  /** Returns a cell of a {@link Listing} as people read it. */
  public static String cell(Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Text.rounded(number, 6) : "";
    }
    return cell.toString();
  }

  /** Returns, for each column, whether it holds numbers. */
  public static List<Boolean> numeric(Listing table) {
    return IntStream.range(0, table.headings().size()).mapToObj(table::isNumeric).toList();
  }

  /** Returns the style class of a grade. */
  public static String tone(Grade grade) {
    return Tone.of(grade).toString();
  }
}
