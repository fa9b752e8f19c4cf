package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.scada.signals.MadeUpTurbine.DAY;
import static org.galeward.scada.signals.MadeUpTurbine.RULES;
import static org.galeward.scada.signals.MadeUpTurbine.START;
import static org.galeward.scada.signals.MadeUpTurbine.at;
import static org.galeward.scada.signals.MadeUpTurbine.feed;
import static org.galeward.scada.signals.MadeUpTurbine.rules;
import static org.galeward.scada.signals.MadeUpTurbine.turbine;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.zip.GZIPInputStream;
import org.galeward.input.config.CatalogueFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The states, and the alert that they lead to, come from Galeward 0.1.0. */
class ReleasedStateTest {
  private final List<AlertEpisode> ended = new ArrayList<>();

  private TurbineMonitor released(String name, SignalRules rules, Instant trainTo)
      throws IOException {
    Properties states = new Properties();
    try (InputStream in = getClass().getResourceAsStream("/signals/states-v1.properties")) {
      states.load(in);
    }
    byte[] packed = Base64.getDecoder().decode(states.getProperty(name));
    try (DataInputStream in =
        new DataInputStream(new GZIPInputStream(new ByteArrayInputStream(packed)))) {
      TurbineMonitor monitor = TurbineMonitor.read(rules, trainTo, null, ended::add, in);
      assertThat(in.read()).as("the byte after the state").isEqualTo(-1);
      return monitor;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "day-20, 20, unknown,",
    "version-2-day-20, 20, unknown,",
    "day-35, 35, normal,",
    "day-45, 45, drift,",
    "dated-day-45, 45, drift, 2024-01-31T00:00:00Z"
  })
  void goesOnAsTheReleaseDid(String name, int day, String condition, Instant trainTo)
      throws IOException {
    TurbineMonitor monitor = released(name, RULES, trainTo);
    assertThat(monitor.health("B", at(day * DAY)).condition()).isEqualTo(condition);
    assertThat(monitor.health("B", at(day * DAY)).loss()).isNull();
    assertThat(monitor.producedAfter(at(day * DAY - 3))).isTrue();
    feed(monitor, turbine(70, MadeUpTurbine::heatsUp), day * DAY, 70 * DAY);
    assertThat(ended).hasSize(1);
    assertThat(ended.get(0).start()).isEqualTo("2024-02-11T23:50:00Z");
    assertThat(ended.get(0).end()).isEqualTo("2024-02-22T02:50:00Z");
    assertThat(ended.get(0).peak()).isCloseTo(6.000856199675767, within(1e-9));
    assertThat(monitor.monitoredDays()).isCloseTo(40, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "edp", "greenbyte"})
  void loadsUnderAShippedCatalogue(String name) throws IOException {
    SignalRules rules = CatalogueFile.shipped(name).orElseThrow().signals();
    assertThat(released(name, rules, null).last()).isEqualTo(START);
  }
}
