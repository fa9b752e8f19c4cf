package org.galeward.method.drools;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.decisiontable.InputType;
import org.drools.decisiontable.SpreadsheetCompiler;
import org.drools.template.parser.DecisionTableParseException;
import org.galeward.fmea.InputException;

/**
 * A user's rule file as DRL, with the way back from a line of that DRL to a place in the file.
 *
 * @param table whether the DRL was generated from a decision table
 */
record RuleSource(String fileName, String drl, boolean table) {
  private static final Pattern ROW_COMMENT =
      Pattern.compile("^// rule values at [A-Z]+(\\d+), header at [A-Z]+(\\d+)");
  private static final Pattern CELL = Pattern.compile("\\b(?:cell|at|in) ([A-Z]{1,3}\\d+)\\b");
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
              withCommas(decode(fileName, content)).getBytes(StandardCharsets.UTF_8),
              InputType.CSV);
      case "xlsx" -> fromTable(kind, fileName, content, InputType.XLS);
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
        .map(ROW_COMMENT::matcher)
        .filter(Matcher::find)
        .map(row -> fileName + ", row " + row.group(1) + " (table at row " + row.group(2) + ")")
        .reduce(fileName + ", rows above the first RuleTable", (earlier, later) -> later);
  }

  private static RuleSource fromTable(
      RuleKind kind, String fileName, byte[] content, InputType type) {
    try {
      return new RuleSource(
          fileName,
          new SpreadsheetCompiler().compile(new ByteArrayInputStream(content), type),
          true);
    } catch (RuntimeException e) {
      String fix = "Compare the table with " + kind.exampleTable() + ".";
      String message = String.valueOf(e.getMessage());
      if (e instanceof DecisionTableParseException && e.getCause() == null) {
        Matcher cell = CELL.matcher(message);
        throw new InputException(
            cell.find() ? fileName + ", cell " + cell.group(1) : fileName,
            RuleCompiler.sentence(message),
            fix);
      }
      throw new InputException(
          fileName,
          "this cannot be read as a decision table: " + RuleCompiler.sentence(message),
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
