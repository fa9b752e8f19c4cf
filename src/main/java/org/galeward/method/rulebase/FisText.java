package org.galeward.method.rulebase;

import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;

/** Writes a rule base in MATLAB's .fis format. Only numbers and fixed words go in. */
final class FisText {
  private FisText() {}

  static String of(RuleBase base) {
    boolean classic = base.model().inference() == Inference.CLASSIC;
    List<String> lines =
        new ArrayList<>(
            List.of(
                "[System]",
                "Name='fmea'",
                "Type='mamdani'",
                "Version=2.0",
                "NumInputs=3",
                "NumOutputs=1",
                "NumRules=" + base.rules().size(),
                classic ? "AndMethod='min'" : "AndMethod='prod'",
                classic ? "OrMethod='max'" : "OrMethod='probor'",
                classic ? "ImpMethod='min'" : "ImpMethod='prod'",
                classic ? "AggMethod='max'" : "AggMethod='sum'",
                "DefuzzMethod='centroid'"));
    Terms terms = base.model().terms();
    for (Factor factor : Factor.ALL) {
      lines.addAll(
          List.of(
              "",
              "[Input" + (factor.index() + 1) + "]",
              "Name='" + factor.key() + "'",
              "Range=[1 10]"));
      lines.addAll(terms(RuleBase.LEVELS, terms.get(factor)));
    }
    lines.addAll(List.of("", "[Output1]", "Name='risk'", "Range=[0 1]"));
    lines.addAll(terms(Terms.GRADES, terms.risk()));
    lines.addAll(List.of("", "[Rules]"));
    for (RuleCell rule : base.rules()) {
      lines.add(
          rule.severity()
              + " "
              + rule.occurrence()
              + " "
              + rule.detection()
              + ", "
              + rule.grade().level()
              + " (1) : 1");
    }
    return String.join("\n", lines) + "\n";
  }

  private static List<String> terms(List<String> names, List<Gaussian> terms) {
    List<String> lines = new ArrayList<>(List.of("NumMFs=" + terms.size()));
    for (int i = 0; i < terms.size(); i++) {
      String numbers = Text.number(terms.get(i).sigma()) + " " + Text.number(terms.get(i).centre());
      lines.add("MF" + (i + 1) + "='" + names.get(i) + "':'gaussmf',[" + numbers + "]");
    }
    return lines;
  }
}
