package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galeward.assess.FleetRun;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Progress;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.json.Json;
import org.galeward.json.StoredModeJson;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Event;
import org.galeward.service.TurbineFeed.Intake;
import org.galeward.service.store.Database;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The service's scores against those of the command, on both databases. All data is made up. */
class TurbineFeedTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final Caller<Intake, Intake> SCADA = Caller.named("scada");
  private static final Instant NOW = Instant.parse("2025-11-01T00:00:00Z");
  private static final Path FARM = Path.of("examples/farm");
  private static final String EVENTS = "turbine,start,end,code,status,message\n";
  private static final String SIGNALS =
      "turbine,time,power_kw,rotor_rpm,ambient_temp,main_bearing_temp,generator_housing_temp\n";
  private static final String STOP = "T01,2025-10-31T20:00Z,2025-10-31T21:00Z,310,stop,Pitch\n";

  static ScoringSettings scoring(UnaryOperator<String> edit) {
    return ScoringSettings.of(
        CatalogueFile.parse(
            "catalogue", edit.apply(Source.of(FARM.resolve("catalogue.yaml")).text(10_000))));
  }

  static Service open(Database database, ScoringSettings scoring) {
    return Service.open(
        database,
        new Service.Settings(
            Service.Settings.standard().strategies(),
            scoring,
            null,
            Duration.ofHours(24),
            Clock.fixed(NOW, ZoneOffset.UTC)));
  }

  private static FeedBatch batch(Source rows, @Nullable String zone) {
    return new FeedBatch(rows, TimeOptions.parse(zone, null), null, NOW);
  }

  static Intake events(Service service, String body) {
    return service.feed().events(SCADA, batch(text(body), null));
  }

  static Intake signals(Service service, String body) {
    return service.feed().signals(SCADA, batch(text(body), null));
  }

  static Source text(String content) {
    return Source.of("file", content.getBytes(UTF_8));
  }

  static void assertAsTheCommand(
      Service service, Source events, Source signals, @Nullable String zone) {
    ScoringSettings scoring = service.settings().scoring();
    TimeOptions reading = TimeOptions.parse(zone, null);
    List<Event> log =
        EventFiles.read(
            List.of(events), scoring.catalogue().events().layouts(), reading, warning -> {}, false);
    try (SignalFiles files =
        SignalFiles.read(
            List.of(signals),
            scoring.catalogue().signals().layout(),
            reading,
            warning -> {},
            false)) {
      List<FailureMode> expected = FleetRun.of(scoring, log, files, Progress.NONE).fleet().scores();
      assertThat(
              service.turbines().all().stream()
                  .flatMap(turbine -> turbine.modes().stream())
                  .map(TurbineFeedTest::written))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              expected.stream().map(TurbineFeedTest::written).toList());
    }
  }

  static String written(FailureMode mode) {
    return Json.text(StoredModeJson.of(mode));
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void scoresTheExampleFarmAndRecomputesForAnotherCatalogue(Supplier<Database> store) {
    List<String> all = List.of("T01", "T02", "T03");
    Path events = FARM.resolve("events.csv");
    Path signals = FARM.resolve("signals.csv.gz");
    try (Database database = store.get()) {
      try (Service service = open(database, scoring(same -> same))) {
        assertThat(service.feed().events(SCADA, batch(Source.of(events), null)))
            .isEqualTo(
                new Intake(
                    12,
                    12,
                    0,
                    0,
                    0,
                    0,
                    List.of("default"),
                    all,
                    all,
                    List.of("Read as a log: examples/farm/events.csv (12 rows)."),
                    List.of()));
        assertThat(service.feed().signals(SCADA, batch(Source.of(signals), null)).fresh())
            .isEqualTo(56_160);
        assertAsTheCommand(service, Source.of(events), Source.of(signals), null);
      }
      try (Service service =
          open(
              database,
              scoring(
                  yaml -> yaml.replace("limit: 75", "limit: 20").replace("[410]", "[410, 900]")))) {
        assertAsTheCommand(service, Source.of(events), Source.of(signals), null);
        database.write(
            handle ->
                handle.execute(
                    "UPDATE checkpoint SET signal_state = ? WHERE turbine = 'T02'",
                    (Object) new byte[] {1, 2}));
        assertThat(service.replayed()).isEqualTo(3);
        service
            .corrections()
            .make(Caller.named("admin"), service.corrections().retire("T01", null));
        service.settling().finish("default", Settling.PATIENCE);
        assertThat(service.farms().list().get(0).backlog().turbines()).isZero();
        assertAsTheCommand(service, Source.of(events), Source.of(signals), null);
      }
    }
  }

  /** Local times around the repeated autumn hour, sent to two instances by turns. */
  @ParameterizedTest
  @MethodSource(BOTH)
  void batchesMayRepeatAndComeInAnyOrder(Supplier<Database> store) {
    Random random = new Random(7);
    String berlin = "Europe/Berlin";
    LocalDateTime first = LocalDateTime.parse("2025-10-25T22:00");
    StringBuilder events = new StringBuilder(EVENTS);
    StringBuilder signals = new StringBuilder(SIGNALS);
    List<String> sent = new ArrayList<>();
    int replays = 0;
    try (Database database = store.get();
        Service one = open(database, scoring(same -> same));
        Service two = open(database, scoring(same -> same))) {
      for (int step = 0; step < 40; step++) {
        Service service = random.nextBoolean() ? one : two;
        StringBuilder log = new StringBuilder();
        StringBuilder samples = new StringBuilder();
        for (int row = 0; row < 6; row++) {
          LocalDateTime time =
              first.plusMinutes(
                  10L
                      * (random.nextInt(12) == 0
                          ? random.nextInt(step + 1)
                          : step + random.nextInt(2)));
          boolean repeated = time.getHour() == 2;
          if (row < 2) {
            log.append(
                String.join(
                    ",",
                    pick(random, "A", "B", "C"),
                    time.toString(),
                    pick(random, "", time.plusMinutes(1 + random.nextInt(25)).toString()),
                    pick(random, "300", "310", "410", "9"),
                    pick(random, "stop", "stop", "warning", "planned", "running"),
                    "Text\n"));
          }
          samples.append(
              String.join(
                  ",",
                  pick(random, "A", "B"),
                  time.toString(),
                  repeated ? pick(random, "900", "901") : "90" + time.getMinute() / 10,
                  "11",
                  "8",
                  pick(random, "31.25", ""),
                  (repeated
                          ? pick(random, "80", "81", "60", "")
                          : pick(random, "8" + time.getMinute() / 10, ""))
                      + "\n"));
        }
        sent.add(log.toString());
        events.append(log);
        signals.append(samples);
        log.append(sent.get(random.nextInt(sent.size())));
        Intake answer = service.feed().events(SCADA, batch(text(EVENTS + log), berlin));
        assertThat(answer.rows() - answer.fresh()).isGreaterThanOrEqualTo(2);
        replays += answer.replayed();
        service.feed().signals(SCADA, batch(text(SIGNALS + samples), berlin));
        assertAsTheCommand(service, text(events.toString()), text(signals.toString()), berlin);
      }
    }
    assertThat(replays).isBetween(1, 39);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void onlyLateRowsReplayAndAStoppedFeedIsStale(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = open(database, scoring(same -> same))) {
      String early = "T01,2025-10-31T10:00Z,900,11,8,30,40\nT02,2025-10-01T10:00Z,900,11,8,30,40\n";
      signals(service, SIGNALS + early);
      Intake next = signals(service, SIGNALS + early + "T01,2025-10-31T10:20Z,910,11,8,30,40\n");
      assertThat(next)
          .extracting(Intake::rows, Intake::fresh, Intake::replayed)
          .containsExactly(3L, 1L, 0);
      assertThat(
              signals(
                      service,
                      "{\"signals\": [{\"turbine\": \"T01\", \"time\": \"2025-10-31T10:10Z\", \"power_kw\": 905}]}")
                  .replayed())
          .isOne();

      assertThat(service.turbines().find("T01").dataAt()).isEqualTo("2025-10-31T10:20:00Z");
      assertThat(service.turbines().all())
          .extracting(Turbines.Current::stale)
          .containsExactly(false, true);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void nothingOfARefusedBatchIsStored(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = open(database, scoring(same -> same))) {
      Map.of(
              EVENTS + STOP + "T02,2025-11-02T00:01Z,,310,stop,x\n",
              "line 3",
              EVENTS + STOP + "T02,2025-10-02T00:00Z,2052-10-02T00:00Z,310,stop,x\n",
              "more than a day ahead",
              "turbine,start,duration,code\nT02,2025-10-02T00:00Z,9000:00:00,310\n",
              "more than a day ahead",
              EVENTS + STOP + "T02,01/02/2025 10:00,,310,stop,x\n",
              "dates as day-first",
              EVENTS + STOP + STOP.replace("T01", "Z".repeat(201)),
              "over 200 characters",
              "[{\"turbine\": \"a\\u0000b\", \"start\": \"2025-10-02T00:00Z\", \"code\": 310}]",
              "control character",
              "start,code\n2025-10-02T00:00Z,310\n",
              "nothing names the turbine",
              EVENTS + STOP.repeat(FeedBatch.MAX_ROWS + 1),
              "over 100000 rows")
          .forEach(
              (body, reason) ->
                  assertThatThrownBy(() -> events(service, body))
                      .isInstanceOf(InputException.class)
                      .hasMessageContaining(reason));
      assertThatThrownBy(() -> signals(service, SIGNALS + "T01,2031-01-01T00:00Z,900,11,8,30,40\n"))
          .hasMessageContaining("more than a day ahead");
      assertThatThrownBy(() -> batch(text(""), "Mars"))
          .hasMessageStartingWith("zone: there is no zone");

      assertThat(service.turbines().all()).isEmpty();
      assertThat(events(service, EVENTS + STOP).fresh()).isOne();
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aNewlyWatchedSignalIsFilledInAndAnUnlistedTurbineLosesItsScores(Supplier<Database> store) {
    String hot =
        SIGNALS
            + IntStream.range(0, 6)
                .mapToObj(i -> "T01,2025-10-31T22:" + i + "0Z,90" + i + ",11,8,30,8" + i + "\n")
                .collect(Collectors.joining());
    try (Database database = store.get()) {
      try (Service service =
          open(
              database,
              scoring(
                  yaml -> yaml.replace("generator_housing_temp", "other") + "fleet: [T07]\n"))) {
        assertThat(service.turbines().find("T07").stale()).isTrue();
        assertThat(service.turbines().find("T07").modes()).hasSize(4);
        signals(service, hot);
      }
      try (Service service = open(database, scoring(same -> same))) {
        assertThat(service.turbines().find("T07").modes()).isEmpty();
        assertAsTheCommand(
            service, text(EVENTS), text(hot.replace("generator_housing_temp", "unused")), null);
        assertThat(signals(service, hot).fresh()).isEqualTo(6);
        assertAsTheCommand(service, text(EVENTS), text(hot), null);
      }
    }
  }

  @Test
  void theFingerprintFollowsTheSettingsButNotTheOrderOfSets() {
    String plain = ScoringFingerprint.of(scoring(same -> same));
    assertThat(ScoringFingerprint.of(scoring(yaml -> yaml.replace("[310, 311]", "[311, 310]"))))
        .isEqualTo(plain);
    assertThat(ScoringFingerprint.of(scoring(yaml -> yaml.replace("limit: 75", "limit: 76"))))
        .isNotEqualTo(plain);
    for (String name : CatalogueFile.SHIPPED) {
      Supplier<String> fresh =
          () ->
              ScoringFingerprint.of(
                  ScoringSettings.of(
                      CatalogueFile.parse(
                          name,
                          Source.of(Path.of("rules/catalogues", name + ".yaml")).text(1_000_000))));
      assertThat(fresh.get()).isEqualTo(fresh.get()).isNotEqualTo(plain);
    }
  }
}
