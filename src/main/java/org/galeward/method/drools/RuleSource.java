package org.galeward.method.drools;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;

/**
 * A user's rule file as DRL, with the way back from a line of that DRL to a place in the file.
 *
 * @param table whether the DRL was generated from a decision table
 */
record RuleSource(String fileName, String drl, boolean table) {
  private static final String ROW_COMMENT = "//" + DecisionTable.PLACE;
  private static final Pattern DELIMITER = Pattern.compile("\\b(?:CONDITION|ACTION)\"?([,;\\t])");

  static RuleSource read(RuleKind kind, String fileName, byte[] content) {
    if (content.length > RuleFile.MAX_BYTES) {
      throw new InputException(
          fileName,
          "the file has "
              + content.length
              + " bytes, but the limit for a rule file is "
              + RuleFile.MAX_BYTES
              + ".",
          "Check that this is the rule file.");
    }
    return switch (fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "drl" -> new RuleSource(fileName, decode(fileName, content), false);
      case "csv" ->
          fromTable(
              kind,
              fileName,
              () -> List.of(TableSheet.ofCsv(withCommas(decode(fileName, content)))));
      case "xlsx", "xls" -> fromTable(kind, fileName, () -> TableSheet.ofWorkbook(content));
      default ->
          throw new InputException(
              fileName,
              "the name does not say what kind of rule file this is.",
              "End it in .drl for rules, or in .csv or .xlsx for a decision table.");
    };
  }

  /** Returns the place in the user's file of a line of the DRL, counted from 1. */
  String place(int line) {
    if (line < 1) {
      return fileName;
    }
    if (!table) {
      return fileName + ", line " + line;
    }
    return drl.lines()
        .limit(line)
        .filter(text -> text.startsWith(ROW_COMMENT))
        .map(text -> fileName + ", " + text.substring(ROW_COMMENT.length()))
        .reduce(fileName + ", rows above the first RuleTable", (earlier, later) -> later);
  }

  private interface Sheets {
    List<TableSheet> read() throws IOException;
  }

  private static RuleSource fromTable(RuleKind kind, String fileName, Sheets sheets) {
    String fix = "Compare the table with " + kind.exampleTable() + ".";
    try {
      return new RuleSource(fileName, DecisionTable.drl(sheets.read()), true);
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      String place =
          problem.place().startsWith(fileName)
              ? problem.place()
              : fileName + (problem.place().isEmpty() ? "" : ", " + problem.place());
      throw new InputException(
          place, problem.cause(), problem.fix().isEmpty() ? fix : problem.fix());
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          fileName,
          "this cannot be read as a decision table: "
              + RuleCompiler.sentence(String.valueOf(e.getMessage())),
          fix);
    }
  }

  /** Drools reads only commas, where much of Europe's Excel saves semicolons. */
  private static String withCommas(String csv) {
    Matcher found = DELIMITER.matcher(csv);
    String delimiter = found.find() ? found.group(1) : ",";
    if (delimiter.equals(",")) {
      return csv;
    }
    return Pattern.compile("((?:\"[^\"]*+\")++)|([^\\n" + delimiter + "]++)|" + delimiter)
        .matcher(csv)
        .replaceAll(
            cell ->
                cell.group(1) != null
                    ? "$1"
                    : cell.group(2) == null
                        ? ","
                        : Matcher.quoteReplacement(
                            '"' + cell.group(2).replace("\"", "\"\"") + '"'));
  }

  private static String decode(String fileName, byte[] content) {
    int mark = content.length < 2 ? 0 : ByteBuffer.wrap(content).getChar();
    Charset charset =
        mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer decoded = CharBuffer.allocate(content.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(content), decoded, true).isError();
    String text = decoded.flip().toString().replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    if (malformed) {
      throw new InputException(
          fileName + ", line " + (text + ".").lines().count(),
          "the text is not " + charset + ".",
          "Save the file as UTF-8.");
    }
    return text;
  }
}
