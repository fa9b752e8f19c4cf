package org.galeward.input.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.scada.signals.Fit;
import org.galeward.scada.signals.NormalModel;
import org.galeward.scada.signals.SignalConstant;
import org.galeward.scada.signals.SignalRules;
import org.galeward.scada.signals.TurbineMonitor;
import org.galeward.scada.signals.WatchedSignal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalFormatsTest {
  private static final SignalRules RULES = rules("{}", "[bearing]");

  private static SignalRules rules(String top, String mode) {
    YamlNode root = YamlDocument.parse("c.yaml", "signals: " + top + "\nmode: " + mode);
    Optional<SignalRules> rules =
        SignalsSection.read(root.entries().get("signals"), Map.of("M", root.entries().get("mode")));
    root.throwIfFaulty();
    return rules.orElseThrow();
  }

  private static String versionOne() throws IOException {
    return Files.readString(Path.of("src/test/resources/signals/model-v1.json"));
  }

  @Test
  void readsEachFormOfAWatch() {
    SignalRules rules =
        rules(
            "{power: P, max_drift: 9}",
            "[a, {signal: b, references: [n]}, {signal: c, limit: 250, drift: false, possible: [0, 400]}]");
    assertThat(rules.layout().names())
        .containsExactly("P", "rotor_rpm", "ambient_temp", "a", "b", "c", "n");
    assertThat(rules.get(SignalConstant.MAX_DRIFT)).isEqualTo(9);
    assertThat(rules.watches())
        .contains(
            new WatchedSignal("M", "c", 250.0, false, List.of(), new WatchedSignal.Range(0, 400)));
  }

  @Test
  void takesASignalForATemperatureUnlessToldOtherwise() {
    String other = "limit: 6, drift: false, possible: [0, 20]";
    assertThat(
            rules("{}", "[a, {signal: b, " + other + "}, {signal: c, unit: bar, " + other + "}]")
                .watches())
        .extracting(WatchedSignal::unit)
        .containsExactly("°C", "", "bar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {max_drif: 1}       | [a]                            | max_drift
      {max_drift: 1}      | [a]                            | above max_drift
      {floor_blocks: 1.5} | [a]                            | a whole number
      {power: time}       | [a]                            | same column
      {}                  | [a, a]                         | second time
      {}                  | [{signal: a, drift: false}]    | neither a limit
      {}                  | [{signal: a, limit: 250}]      | impossible
      {}                  | [{signal: a, references: [a]}] | itself
      """)
  void refusesBadRules(String top, String mode, String message) {
    assertThatThrownBy(() -> rules(top, mode))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("c.yaml, line", message);
  }

  @Test
  void predictsWithAModelOfVersionOne() throws IOException {
    TurbineMonitor monitor =
        new TurbineMonitor(
            RULES,
            null,
            SignalModelFile.parse("m.json", versionOne(), RULES).get("made-up"),
            episode -> {});
    for (int i = 0; i < 50; i++) {
      monitor.accept(600L * i, new double[] {1000 + i, 10, 5, 20 + 0.01 * (1000 + i) + 5 + 1.5});
    }
    assertThat(monitor.health("M", Instant.ofEpochSecond(30_000)).residual())
        .isCloseTo(1.5, within(1e-9));
  }

  @Test
  void writesALineForEachTurbineAndFit() throws IOException {
    assertThat(SignalModelFile.write(SignalModelFile.parse("m.json", versionOne(), RULES)))
        .startsWith(
"""
{"format":"galeward-signal-model","version":1,"turbines":{"made-up":{
"power":"power_kw","speed":"rotor_rpm","ambient":"ambient_temp","fast_lag_hours":1.0,"slow_lag_hours":4.0,"references":{"bearing":[]},"fits":{"bearing":{
"days":90,"spread":0.5,"intercept":20.0,"terms":[[0.01,1.0,2000.0],""");
  }

  @Test
  void keepsEveryNumberOfThousandsOfTurbines() {
    Random random = new Random(1);
    Map<String, NormalModel> fleet = new HashMap<>();
    for (int i = 0; i < 3_000; i++) {
      List<Fit.Term> terms =
          Stream.generate(
                  () ->
                      new Fit.Term(
                          random.nextGaussian(), -random.nextDouble(), 1e7 * random.nextDouble()))
              .limit(12)
              .toList();
      fleet.put(
          "\"é\n" + i,
          new NormalModel(
              NormalModel.Basis.of(RULES),
              Map.of("bearing", new Fit(random.nextGaussian(), terms, 1, 20))));
    }
    assertThat(SignalModelFile.parse("m.json", SignalModelFile.write(fleet), RULES))
        .isEqualTo(fleet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version": 1    | "new": [], "version": 2 | newer Galeward
      galeward-signal | other                   | not one saved
      power_kw        | P                       | power column is P
      4.0             | 5.0                     | slow_lag_hours
      "bearing": []   | "oil": []               | drift signals
      [1, -5, 30],    | ''                      | does not match
      0.01            | 1e999                   | not finite
      0.5             | -1                      | impossible
      20.0            | "20"                    | a number
      "days": 90,     | ''                      | line 6: The key days is missing
      "days": 90,     | "x": 1, "days": 90,     | line 4: The key "x" is unknown
      "rotor_rpm"     | null                    | line 2: A signal model has text
      [1, -5, 30]     | [1, -5]                 | line 5: A signal model has a term
      }}}}}           | }}                      | not valid JSON
      """)
  void refusesAModelThatItWouldMisread(String old, String changed, String message)
      throws IOException {
    String text = versionOne().replace(old, changed);
    assertThatThrownBy(() -> SignalModelFile.parse("m.json", text, RULES))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.json", message);
  }
}
