package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.galeward.output.document.Cells;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Tone;

/** Text for a terminal. Everything passes through {@link Text#printable} on its way out. */
final class TerminalPage implements Page {
  private static final int MAX_CELL = 48;

  private final Writer out;
  private final boolean colour;
  private boolean started;

  TerminalPage(OutputStream out, boolean colour) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.colour = colour;
  }

  @Override
  public void heading(String text) {
    gap();
    emit(styled("1", Text.printable(text)));
  }

  @Override
  public void gap() {
    if (started) {
      emit("");
    }
  }

  @Override
  public void line(String text) {
    emit(Text.printable(text));
  }

  /** Writes aligned columns: numbers to the right, and grades in colour. */
  @Override
  public void table(Listing listing) {
    List<Object> headings = List.copyOf(listing.headings());
    int[] widths = headings.stream().mapToInt(heading -> Cells.width(cell(heading))).toArray();
    boolean[] right = new boolean[widths.length];
    for (List<Object> row : listing.rows()) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Cells.width(cell(row.get(i))));
        right[i] |= Cells.isNumber(row.get(i));
      }
    }
    emit(styled("4", aligned(headings, widths, right)));
    listing.rows().forEach(row -> emit(aligned(row, widths, right)));
  }

  private String aligned(List<Object> row, int[] widths, boolean[] right) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      boolean last = i == widths.length - 1;
      String text =
          last && row.get(i) instanceof String whole ? Text.printable(whole) : cell(row.get(i));
      String padding = " ".repeat(Math.max(0, widths[i] - Cells.width(text)));
      if (row.get(i) instanceof Grade grade) {
        text = styled(colourCode(grade), text);
      }
      line.append(right[i] ? padding + text : text + padding).append("  ");
    }
    return line.toString().stripTrailing();
  }

  private static String cell(Object value) {
    String text =
        Text.printable(value instanceof Double number ? Text.rounded(number, 3) : value.toString());
    return text.codePointCount(0, text.length()) <= MAX_CELL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_CELL - 3)) + "...";
  }

  private static String colourCode(Grade grade) {
    return switch (Tone.of(grade)) {
      case LOW -> "32";
      case MEDIUM -> "33";
      case HIGH -> "1;31";
    };
  }

  private String styled(String code, String text) {
    return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }

  private void emit(String line) {
    started = true;
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void flush() throws IOException {
    out.flush();
  }
}
