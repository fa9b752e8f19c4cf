package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.service.TurbineFeedTest.events;
import static org.galeward.service.TurbineFeedTest.open;
import static org.galeward.service.TurbineFeedTest.scoring;
import static org.galeward.service.TurbineFeedTest.signals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.galeward.cli.Run;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.Health;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.json.Json;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.SignalTrace;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.service.store.Database;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.StoredJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the service says of the past, against the command and the scores. All data is made up. */
class LookbackTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final Path FARM = Path.of("examples/farm");

  @ParameterizedTest
  @MethodSource(BOTH)
  void stoppagesListedBatchByBatchAreThoseOfTheWholeLog(Supplier<Database> store) {
    Random random = new Random(14);
    List<String> statuses =
        List.of("stop", "stop", "stop", "stop", "planned", "warning", "running", "repaired");
    List<String> codes = List.of("pitch", "yaw", "9");
    ScoringSettings scoring = scoring(same -> same);
    try (Database database = store.get();
        Service service = open(database, scoring)) {
      for (String turbine : List.of("A", "B", "C", "D")) {
        String header = "turbine,start,end,code,status,logbook\n";
        StringBuilder all = new StringBuilder(header);
        Instant time = Instant.parse("2025-01-01T00:00:00Z");
        for (int i = 0; i < 50; i++) {
          time = time.plusSeconds(60L * random.nextInt(random.nextBoolean() ? 15 : 400));
          Instant start =
              random.nextInt(8) == 0 ? time.minusSeconds(60L * random.nextInt(900)) : time;
          String row =
              String.join(
                  ",",
                  turbine,
                  start.toString(),
                  random.nextInt(7) == 0
                      ? ""
                      : start.plusSeconds(60L * random.nextInt(200)).toString(),
                  codes.get(random.nextInt(3)),
                  statuses.get(random.nextInt(8)),
                  random.nextInt(10) == 0 ? "yes\n" : "\n");
          events(service, header + row);
          all.append(row);
          List<Event> log =
              EventFiles.read(
                  List.of(TurbineFeedTest.text(all.toString())),
                  List.of(),
                  TimeOptions.NONE,
                  warning -> {},
                  false);
          assertThat(
                  service
                      .downtime()
                      .stoppages(turbine, Period.ALL, new Paging(null, Paging.MAX))
                      .items())
              .as(all.toString())
              .map(StoppageTable.Entry::stoppage)
              .containsExactlyInAnyOrderElementsOf(
                  TurbineLog.stoppages(scoring.catalogue().events(), Period.ALL, log));
        }
        for (Downtime.ModeTotal mode : service.downtime().ranking(turbine, Period.ALL).modes()) {
          Evidence scored = service.turbines().find(turbine).mode(mode.total().mode()).evidence();
          assertThat(mode.total().stoppages()).isEqualTo(scored.stoppages());
          assertThat(mode.total().hours()).isCloseTo(scored.downtimeHours(), within(1e-3));
        }
      }
    }
  }

  @Test
  void loadedDataHasItsPast(@TempDir Path data) throws IOException {
    try (Database database = Database.sqlite(data);
        Service service = open(database, scoring(same -> same));
        InputStream samples =
            new GZIPInputStream(Files.newInputStream(FARM.resolve("signals.csv.gz")))) {
      events(service, Files.readString(FARM.resolve("events.csv")));
      signals(service, new String(samples.readAllBytes(), UTF_8));
      StoredJob job = service.jobs().live().get(0);
      Instant since = job.cause().since();

      ModeSignals all = service.lookback().signals("T02", "bearing", Period.ALL);
      List<SignalTrace.Point> points = all.signals().get(0).points();
      assertThat(points)
          .hasSizeBetween(1_800, 2_000)
          .isSortedAccordingTo(comparing(SignalTrace.Point::time));
      assertThat(points.get(0).expected()).isNaN();
      assertThat(
              points.stream()
                  .filter(point -> point.time().isAfter(since) && !Double.isNaN(point.expected())))
          .isNotEmpty()
          .allMatch(point -> point.measured() > point.expected() + 1);
      assertThat(all.alerts()).map(AlertEpisode::start).containsExactly(since);
      assertThat(
              service
                  .lookback()
                  .signals("T02", "bearing", new Period(since, since.plus(Duration.ofHours(1))))
                  .signals()
                  .get(0)
                  .points())
          .hasSize(6);

      List<Lookback.RiskPoint> risks = service.lookback().risks("T02").get("bearing");
      assertThat(risks.get(0).alert()).isEqualTo(Health.Alert.NONE);
      assertThat(
              risks.stream()
                  .filter(point -> point.alert() == Health.Alert.DRIFT)
                  .findFirst()
                  .orElseThrow()
                  .time())
          .isBetween(since, since.plus(Duration.ofDays(1)));
      assertThat(risks.get(risks.size() - 1).risk()).isCloseTo(job.cause().risk(), within(0.002));

      for (Instant at : List.of(since.minusSeconds(1), since.plus(Duration.ofDays(2)))) {
        JsonNode command =
            Json.mapper()
                .readTree(
                    Run.of(
                            "jobs",
                            "--catalogue",
                            FARM.resolve("catalogue.yaml"),
                            "--events",
                            FARM.resolve("events.csv"),
                            "--signals",
                            FARM.resolve("signals.csv.gz"),
                            "--to",
                            at,
                            "--format",
                            "json")
                        .ok());
        PastFleet past = service.lookback().asOf(at);
        assertThat(past.jobs())
            .map(one -> one.cause().reason())
            .hasSize(at.isAfter(since) ? 1 : 0)
            .isEqualTo(command.findValuesAsText("reason"));
        assertThat(past.tiles()).hasSize(3).noneMatch(Turbines.Tile::stale);
      }
      assertThat(service.turbines().tiles()).allMatch(Turbines.Tile::stale);
    }
  }

  @Test
  void stalenessIsJudgedAgainstTheEndOfTheScoredPeriod(@TempDir Path data) {
    ScoringSettings until =
        new ScoringSettings(
            scoring(same -> same).catalogue(),
            new Period(null, Instant.parse("2025-01-05T00:00:00Z")),
            null,
            Map.of());
    try (Database database = Database.sqlite(data);
        Service service = open(database, until)) {
      events(
          service,
          "turbine,start,code,status\nA,2025-01-04T12:00Z,300,warning\nB,2025-01-02T12:00Z,300,warning\n");
      assertThat(service.turbines().all())
          .map(Turbines.Current::stale)
          .containsExactly(false, true);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void theExampleIsScoredFromItsDataAndApartFromRealTurbines(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = open(database, scoring(same -> same))) {
      service.example().load();
      assertThat(service.jobs().live())
          .map(job -> job.turbine() + " " + job.kind())
          .containsExactly(
              "EX07 inspect",
              "EX03 inspect",
              "EX05 investigate",
              "EX10 investigate",
              "EX09 restore-data",
              "EX11 restore-data");
      assertThat(service.turbines().alerts("EX12", 9))
          .singleElement()
          .matches(entry -> entry.alert().end() != null);
      assertThat(
              service.turbines().all().stream()
                  .skip(1)
                  .map(turbine -> turbine.mode("FM3").scores().severity()))
          .containsOnly(9.0);

      events(
          service,
          "turbine,start,end,code,status\nEX03,2025-01-01T00:00Z,2025-01-01T01:00Z,310,stop\n");
      assertThat(service.turbines().find("EX03").mode("pitch").evidence().fleetStoppages()).isOne();
      assertThat(service.example().turbines()).hasSize(12);
      service.example().remove();
      assertThat(service.turbines().tiles()).map(Turbines.Tile::name).containsExactly("EX03");
      assertThat(service.jobs().live()).isEmpty();
      assertThat(service.downtime().stoppages(null, Period.ALL, new Paging(null, 9)).items())
          .hasSize(1);
    }
  }
}
