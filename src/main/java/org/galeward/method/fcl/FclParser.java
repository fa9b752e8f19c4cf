package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FclSyntaxParser.FileContext;
import org.galeward.method.fcl.FclSyntaxParser.FuzzyRuleContext;
import org.galeward.method.fcl.FclSyntaxParser.TermContext;
import org.jspecify.annotations.Nullable;

/** Turns text into a parse tree, and syntax errors into faults. */
final class FclParser extends BaseErrorListener {
  static final int MAX_NESTING = 64;
  static final int MAX_WORD = 200;

  private final FclFaults faults;
  private int lastLine;
  private boolean structureIsBroken;

  private FclParser(FclFaults faults) {
    this.faults = faults;
  }

  /** Returns a tree that is whole, but for the rules and terms that are marked as garbled. */
  static FileContext parse(String text, FclFaults faults) {
    CommonTokenStream tokens = new CommonTokenStream(lexer(text, faults));
    FclSyntaxParser quick = parser(tokens, faults);
    quick.setErrorHandler(new BailErrorStrategy());
    quick.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return quick.file();
    } catch (ParseCancellationException e) {
      tokens.seek(0);
      return new FclParser(faults).diagnose(parser(tokens, faults));
    }
  }

  /** Returns whether the first word outside a comment is FUNCTION_BLOCK. */
  static boolean startsBlock(String text) {
    return new FclSyntaxLexer(CharStreams.fromString(text)).nextToken().getType()
        == FclSyntaxLexer.FUNCTION_BLOCK;
  }

  private FileContext diagnose(FclSyntaxParser parser) {
    parser.addErrorListener(this);
    FileContext file = parser.file();
    if (structureIsBroken) {
      faults.throwIfAny();
    }
    return file;
  }

  private static FclSyntaxLexer lexer(String text, FclFaults faults) {
    return new FclSyntaxLexer(
        CharStreams.fromString(text.replace("\r\n", "\n").replace('\r', '\n'))) {
      @Override
      public Token nextToken() {
        Token token = super.nextToken();
        if (token.getType() == UNCLOSED) {
          throw faults.fatal(
              token, "This comment is never closed.", "End (* with *), and /* with */.");
        }
        if (token.getStopIndex() - token.getStartIndex() >= MAX_WORD) {
          throw faults.fatal(
              token,
              Text.quote(token.getText()) + " is longer than " + MAX_WORD + " characters.",
              "Shorten it.");
        }
        return token;
      }
    };
  }

  private static FclSyntaxParser parser(CommonTokenStream tokens, FclFaults faults) {
    FclSyntaxParser parser =
        new FclSyntaxParser(tokens) {
          @Override
          public void enterRule(ParserRuleContext context, int state, int rule) {
            // A rule's own condition is at depth 5, and each parenthesis adds two levels.
            if (rule == RULE_condition && context.depth() > 5 + 2 * MAX_NESTING) {
              throw faults.fatal(
                  getCurrentToken(),
                  "Parentheses are nested more than " + MAX_NESTING + " deep.",
                  "Split the rule.");
            }
            super.enterRule(context, state, rule);
          }
        };
    parser.removeErrorListeners();
    return parser;
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      Object symbol,
      int line,
      int column,
      String message,
      @Nullable RecognitionException cause) {
    Parser parser = (Parser) recognizer;
    ParserRuleContext statement = parser.getContext();
    while (statement != null
        && !(statement instanceof FuzzyRuleContext || statement instanceof TermContext)) {
      statement = statement.getParent();
    }
    if (statement == null) {
      structureIsBroken = true;
    } else {
      faults.markGarbled(statement);
    }
    // A second error on a line is nearly always an echo of the first.
    if (line != lastLine) {
      lastLine = line;
      Token token = (Token) symbol;
      String found =
          token.getType() == Token.EOF ? "the end of the file" : Text.quote(token.getText());
      IntervalSet expected = cause == null ? parser.getExpectedTokens() : cause.getExpectedTokens();
      faults.add(
          token, "Did not expect " + found + ".", "Write " + alternatives(expected) + " here.");
    }
  }

  private static String alternatives(IntervalSet expected) {
    if (expected.contains(FclSyntaxLexer.OTHER)) {
      return "a number or ';'";
    }
    List<String> words = new ArrayList<>();
    for (int type : expected.toList()) {
      switch (type) {
        case Token.EOF -> words.add("nothing more");
        case FclSyntaxLexer.NAME -> words.add("a name");
        case FclSyntaxLexer.NUMBER -> words.add("a number");
        case FclSyntaxLexer.INFINITY -> {}
        default -> words.add(FclSyntaxLexer.VOCABULARY.getDisplayName(type));
      }
    }
    return String.join(" or ", words);
  }
}
