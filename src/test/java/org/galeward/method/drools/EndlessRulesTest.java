package org.galeward.method.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.galeward.method.drools.Modes.compile;
import static org.galeward.method.drools.Modes.mode;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.http.Soon;
import org.galeward.strategy.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EndlessRulesTest {
  private static final String ALL =
      "rule all when $m : Mode() then insert(new Strategy($m, \"fine\")); end\n";
  private static final String SPIN =
      "function boolean spin(boolean on) { while (on) {} return true; }\n";
  private static final Duration SHORT = Duration.ofMillis(200);
  private static final List<GradedMode> BAD = List.of(mode("bad", "T1", Grade.LOW));
  private static final List<GradedMode> GOOD = List.of(mode("good", "T1", Grade.LOW));

  private static String then(String dialect, String code) {
    return "rule stuck dialect \""
        + dialect
        + "\" when $m : Mode(id == \"bad\") then\n"
        + code
        + "\nend\n";
  }

  static Stream<String> endless() {
    return Stream.of(
        then("java", "while (true) {}"),
        then("java", "int n = 0; for (;;) { switch (n) { case 0: continue; default: n++; } }"),
        then(
            "java",
            "while (true) { try { while (true) { Thread.sleep(1); } } catch (Throwable e) {} }"),
        then("java", "java.util.stream.LongStream.iterate(0, n -> n + 1).sum();"),
        "function long twice(int n) { return n == 0 ? 1 : twice(n - 1) + twice(n - 1); }\n"
            + then("java", "twice(90);"),
        SPIN + then("java", "spin(true);"),
        SPIN + then("mvel", "spin(true);"),
        SPIN + "rule stuck when Mode(spin(id == \"bad\")) then end\n",
        SPIN + "rule stuck when Mode($id : id) eval(spin($id.equals(\"bad\"))) then end\n",
        "rule stuck when Number() from accumulate(Mode(id == \"bad\"), init(int n = 0;), action(while (n == 0) {}), result(n)) then end\n",
        then("mvel", "n = 0; while (n == 0 || n == 1) { n = 1; }"),
        then("mvel", "n = 0; do { n = 1; } until (n > 1);"),
        then("mvel", "for (int n = 0; n < 5; n = 1) { n = 2; }"),
        "dialect \"mvel\"\nrule stuck when Mode(id == \"bad\") then n = 0; while (true) { n = 1; } end\n");
  }

  private static boolean rulesAreRunning() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .anyMatch(frame -> frame.getClassName().equals(RuleRun.class.getName()));
  }

  @ParameterizedTest
  @MethodSource("endless")
  void stopsTheCodeAndStillServesOtherTurbines(String drl) throws Exception {
    Strategies rules = compile("own.drl", drl + ALL);
    assertThat(rules.advise(GOOD)).hasSize(1);

    assertThatThrownBy(() -> rules.advise(BAD, List.of(), SHORT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("had not finished one turbine after 0.2 s");

    Soon.until(() -> !rulesAreRunning());
    assertThat(rules.openSessions()).isZero();
    assertThat(rules.advise(GOOD).get(0).strategy().text()).isEqualTo("fine");
  }

  @Test
  void loopsThatEndKeepTheirMeaning() {
    String code =
        """
        int n = 0; // while (
        while (n < 1 + 1 || n == 2) { n++; }
        do { n += 10; } until (n > 20 && (n > 0));
        for (int i = 0; i < 3; i++) { n += 100; }
        for (int k : [1000, 2000]) { n += k; }
        insert(new Strategy($m, "while (;;) " + n));
        """;

    assertThat(compile("own.drl", then("mvel", code)).advise(BAD).get(0).strategy().text())
        .isEqualTo("while (;;) 3323");
  }

  @Test
  void rulesThatHaveHungGetATenthOfTheTime() {
    Strategies rules = compile("own.drl", then("java", "while (true) {}"));

    assertThatThrownBy(() -> rules.advise(BAD, List.of(), SHORT))
        .hasMessageContainingAll("own.drl, line 1", "\"stuck\"", "0.2 s");
    assertThatThrownBy(() -> rules.advise(BAD, List.of(), SHORT)).hasMessageContaining("0.02 s");
  }

  @Test
  void codeThatCannotBeStoppedTakesOnlyTwoThreads() throws Exception {
    Strategies rules =
        compile("own.drl", then("java", "synchronized (Mode.class) { $m.getId(); }") + ALL);
    assertThat(rules.advise(GOOD)).hasSize(1);

    Object lock = Mode.class;
    synchronized (lock) {
      assertThatThrownBy(() -> rules.advise(BAD, List.of(), SHORT))
          .hasMessageContaining("not finished");
      assertThatThrownBy(() -> rules.advise(BAD, List.of(), SHORT.multipliedBy(10)))
          .hasMessageContaining("not finished");
      assertThatThrownBy(() -> rules.advise(BAD)).hasMessageContaining("still stuck");
    }

    Soon.until(() -> catchThrowable(() -> rules.advise(GOOD)) == null);
  }
}
