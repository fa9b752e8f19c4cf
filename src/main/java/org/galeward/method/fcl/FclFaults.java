package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;

/** The faults of one file, reported in the order of their places. */
final class FclFaults {
  static final int MAX_FAULTS = 1000;

  private record Fault(int offset, Problem problem) {}

  private final String source;
  private final List<Fault> found = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final Set<ParserRuleContext> garbled = new HashSet<>();

  FclFaults(String source) {
    this.source = source;
  }

  void add(Token at, String cause, String fix) {
    if (found.size() == MAX_FAULTS) {
      throw fatal(
          at,
          "Reading stopped here, after " + MAX_FAULTS + " faults.",
          "Mend those and run again.");
    }
    note(at, cause, fix);
  }

  /** Returns the refusal for a fault after which nothing more can be read. */
  InputException fatal(Token at, String cause, String fix) {
    note(at, cause, fix);
    return refusal();
  }

  /** Marks a rule or a term whose syntax error has been reported, and whose tree has holes. */
  void markGarbled(ParserRuleContext statement) {
    garbled.add(statement);
  }

  boolean isGarbled(ParserRuleContext statement) {
    return garbled.contains(statement);
  }

  void warn(Token at, String cause, String fix) {
    warnings.add(new Problem(source + ", line " + at.getLine(), cause, fix));
  }

  List<Problem> warnings() {
    return warnings;
  }

  int count() {
    return found.size();
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw refusal();
    }
  }

  private void note(Token at, String cause, String fix) {
    String place =
        source + ", line " + at.getLine() + ", column " + (at.getCharPositionInLine() + 1);
    found.add(new Fault(at.getStartIndex(), new Problem(place, cause, fix)));
  }

  private InputException refusal() {
    return new InputException(
        found.stream().sorted(Comparator.comparingInt(Fault::offset)).map(Fault::problem).toList());
  }
}
