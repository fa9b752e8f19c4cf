package org.galeward.method.fcl;

import org.galeward.fmea.InputException;

/** Reads FCL, in the dialects of jFuzzyLogic and fuzzylite, and MATLAB's .fis in its place. */
public final class Fcl {
  /** The longest text that is read: room for about 15,000 rules. */
  public static final int MAX_CHARS = 2_000_000;

  private Fcl() {}

  /**
   * Returns the function block in the text.
   *
   * @param source names the file in messages
   * @throws InputException with the line and column of every fault
   */
  public static FunctionBlock parse(String source, String text) {
    if (text.length() > MAX_CHARS) {
      throw new InputException(
          source,
          "The FCL has " + text.length() + " characters, but the limit is " + MAX_CHARS + ".",
          "Split the rule base, or check that this is the right file.");
    }
    if (isFis(text)) {
      return FisReader.read(source, text);
    }
    FclFaults faults = new FclFaults(source);
    return new BlockReader(faults).read(source, FclParser.parse(text, faults));
  }

  /** Returns whether the text is in MATLAB's format, whatever its file is called. */
  public static boolean isFis(String text) {
    return FisSection.startsOne(text);
  }

  /** Returns whether the text is meant as FCL or .fis, although it may have faults. */
  public static boolean isRuleFile(String text) {
    return isFis(text) || FclParser.startsBlock(text);
  }
}
