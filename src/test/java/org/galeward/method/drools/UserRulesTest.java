package org.galeward.method.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.galeward.method.drools.Modes.compile;
import static org.galeward.method.drools.Modes.mode;
import static org.galeward.method.drools.Modes.strategies;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Recommendation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserRulesTest {
  private static final String ALL =
      "rule all when $m : Mode() then insert(new Strategy($m, \"révision\")); end\n";
  private static final List<GradedMode> MODES =
      List.of(mode("A", "T1", Grade.LOW), mode("B", null, Grade.HIGH));

  private static void assertRefused(String drl, String... words) {
    Strategies rules = compile("own.drl", drl);
    assertThatThrownBy(() -> rules.advise(MODES))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThat(rules.openSessions()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAByteOrderMarkAndCrlf(String charset) {
    byte[] content = ("\uFEFF// mine\r\n" + ALL).getBytes(Charset.forName(charset));
    Strategies rules = Strategies.compile("My Rules.DRL", content);
    assertThat(rules.advise(MODES))
        .extracting(Advice::strategy)
        .containsOnly(new Recommendation("révision", "all"));
    assertThat(rules.content()).isEqualTo(content);
    assertThat(rules.openSessions()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mode(severity >> ) | ; | 4 | ''",
        "Mode(sevrity > 1) | ; | 4 | sevrity",
        "Mood() | ; | 4 | Mood",
        "Mode() | insert(new Stratgy($m)); | 7 | Stratgy",
        "Mode() | int x = 1 | 7 | Syntax"
      })
  void refusesAFaultWithItsLine(String pattern, String action, int line, String word) {
    String drl =
        ALL
            + "rule bad\nwhen\n  $m : "
            + pattern
            + "\nthen\n  int fine = 1;\n  "
            + action
            + "\nend\n";
    assertThatThrownBy(() -> compile("own.drl", drl))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("own.drl, line " + line + ": ")
        .hasMessageContaining(word);
  }

  @Test
  void findsTheLineOfEachFaultyConsequenceWhateverTheLayout() {
    String drl =
        """
        package own;
        import java.util.List;
        function int one() { return 1; }
        rule a when Mode() then first(); end
        rule b when $m : Mode($s : severity) then

          // a note
          insert(new Strategy($m, "x" + $s + one()));
          second();

        end
        """;
    assertThatThrownBy(() -> compile("own.drl", drl))
        .hasMessageContainingAll("line 4: The method first", "line 9: The method second");
  }

  @Test
  void refusesFilesThatHoldNoUsableRules() {
    assertThatThrownBy(() -> compile("own.drl", "")).hasMessageContaining("0 rules");
    assertThatThrownBy(() -> compile("own.drl", ALL + "function int f() { return y; }"))
        .hasMessageStartingWith("own.drl, line 2: in function f, y cannot");
    assertThatThrownBy(() -> compile("own.txt", ALL)).hasMessageContaining(".xlsx");
    assertThatThrownBy(() -> compile("own.drl", ALL + ALL))
        .hasMessageContainingAll("line 2", "all");
    assertThatThrownBy(() -> compile("own.drl", "\nimport no.Such;\n" + ALL))
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> compile("own.drl", ALL + "rule open when Mode() then"))
        .hasMessageContaining("line 2");
    assertThatThrownBy(
            () -> Strategies.compile("own.drl", ("\n" + ALL).getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll("line 2", "UTF-8");
    assertThatThrownBy(() -> Strategies.compile("own.drl", new byte[Strategies.MAX_FILE_BYTES + 1]))
        .hasMessageContaining("limit");
  }

  @Test
  void listsEveryModeWithoutAStrategy() {
    assertRefused(
        ALL.replace("Mode()", "Mode(middleGrade)"),
        "no rule gives \"T1/A\"",
        "no rule gives \"B\"");
  }

  @Test
  void namesBothRulesOfAConflict() {
    assertRefused(
        ALL + "rule other when $m : Mode(highestGrade) then insert(new Strategy($m, \"x\")); end",
        "\"B\"",
        "rule \"all\"",
        "\"x\" from rule \"other\"");
  }

  @Test
  void acceptsRulesThatAgreeOrReplaceAStrategy() {
    Strategies rules =
        compile(
            "own.drl",
            ALL
                + ALL.replace("all", "again")
                + """
        rule drop when $s : Strategy(name == "révision", mode.highestGrade) then delete($s); insert(new Strategy($s.getMode(), "x")); end
        """);
    assertThat(strategies(rules.advise(MODES))).containsExactly("révision", "x");
  }

  @Test
  void stopsALoop() {
    assertRefused("rule spin when $a : Mode() then update($a); end", "loop", "\"spin\"");
  }

  @Test
  void namesARuleThatThrows() {
    assertRefused(
        "rule boom when Mode() then Integer.parseInt(\"x\"); end",
        "rule \"boom\" failed",
        "NumberFormat");
    assertRefused(
        "rule blank when $m : Mode() then insert(new Strategy($m, \" \")); end",
        "rule \"blank\" failed",
        "empty");
    assertRefused("rule lhs when Mode(turbine.length() > 1) then end", "a condition failed", "lhs");
    assertRefused(
        "function int f() { return f(); }\nrule deep when Mode() then f(); end",
        "rule \"deep\" failed",
        "StackOverflow");
  }

  @Test
  void givesUpOnARuleThatNeverReturns() {
    Strategies rules =
        compile("own.drl", "rule stuck when Mode() then Thread.sleep(Long.MAX_VALUE); end");
    assertThatThrownBy(() -> rules.advise(MODES, List.of(), Duration.ofSeconds(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("had not finished one turbine after 1 s");
    assertThat(rules.openSessions()).isZero();
  }
}
