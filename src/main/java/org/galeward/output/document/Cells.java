package org.galeward.output.document;

import com.fasterxml.jackson.databind.util.RawValue;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;

/** What every format asks of a cell of a {@link Listing}. */
public final class Cells {
  private Cells() {}

  public static boolean isNumber(Object cell) {
    return cell instanceof Number || cell instanceof Decimal;
  }

  /** Returns the cell as files carry it. */
  public static String text(Object cell) {
    return cell instanceof Double number ? Text.number(number) : cell.toString();
  }

  static Object json(Object cell) {
    if (cell instanceof Decimal number) {
      return Double.isFinite(number.value()) ? new RawValue(number.toString()) : Double.NaN;
    }
    return cell instanceof Grade grade ? grade.name() : cell;
  }

  /** Returns the columns that text takes: two for East Asian letters, none for accents. */
  public static int width(String text) {
    return text.codePoints()
        .map(
            c -> {
              boolean wide =
                  (c >= 0x2E80 && c <= 0xD7A3)
                      || (c >= 0xF900 && c <= 0xFAFF)
                      || (c >= 0xFF01 && c <= 0xFF60)
                      || c >= 0x1F300;
              return wide ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
            })
        .sum();
  }
}
