package org.galeward.service;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.galeward.service.TurbineFeedTest.assertAsTheCommand;
import static org.galeward.service.TurbineFeedTest.events;
import static org.galeward.service.TurbineFeedTest.open;
import static org.galeward.service.TurbineFeedTest.scoring;
import static org.galeward.service.TurbineFeedTest.signals;
import static org.galeward.service.TurbineFeedTest.text;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.galeward.scada.events.Period;
import org.galeward.service.store.CheckpointTable;
import org.galeward.service.store.Database;
import org.galeward.service.store.StoredJob;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How much work a change makes, and that it ends in the command's scores. All data is made up. */
class ReplayingTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final String LOG = "turbine,start,end,code,status\n";
  private static final String SIGNALS =
      "turbine,time,power_kw,rotor_rpm,ambient_temp,main_bearing_temp,generator_housing_temp\n";
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  private static final int A_DAY = 144;

  /** Returns ten-minute rows of a bearing that runs hot from its 150th day. */
  private static String rows(String turbine, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            i -> {
              double load = 0.55 + 0.4 * Math.sin(i / 90.0);
              double air = 9 + 4 * Math.sin(i / 700.0);
              return String.format(
                  Locale.ROOT,
                  "%s,%s,%.0f,%.1f,%.1f,%.1f,%.1f%n",
                  turbine,
                  START.plusSeconds(600L * i),
                  2_000 * load,
                  8 + 6 * load,
                  air,
                  air + 12 + 14 * load + (i > 150 * A_DAY ? 9 : 0),
                  air + 30 * load);
            })
        .collect(joining());
  }

  private static long count(Database database, String sql) {
    return database.read(handle -> handle.select(sql).mapTo(Long.class).one());
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aBatchScoresItsOwnTurbineAndAReaderStillSeesThemAll(Supplier<Database> store) {
    try (Database database = store.get()) {
      // Closed, so that no background work scores the others.
      Service service = open(database, scoring(same -> same));
      service.close();
      String log =
          IntStream.range(0, 30)
              .mapToObj(
                  i ->
                      "T" + i + ",2025-01-0" + (1 + i % 9) + "T00:00Z,2025-01-09T01:00Z,310,stop\n")
              .collect(joining());
      String more = "T7,2025-03-01T00:00Z,2025-03-01T05:00Z,410,stop\n";
      events(service, LOG + log);
      events(service, LOG + more);
      String upToDate =
          "SELECT COUNT(*) FROM turbine WHERE farm_version = (SELECT version FROM farm)";
      assertThat(count(database, upToDate)).isOne();
      assertThat(service.turbines().find("T8").mode("yaw").evidence().fleetStoppages()).isOne();
      assertThat(count(database, upToDate)).isEqualTo(2);
      assertAsTheCommand(service, text(LOG + log + more), text(SIGNALS), null);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aLongReplayGoesInStepsAndARestartFinishesIt(Supplier<Database> store) {
    String sound = rows("A", 0, 3 * A_DAY) + rows("A", 4 * A_DAY, 170 * A_DAY);
    try (Database database = store.get()) {
      Service first = open(database, scoring(same -> same));
      first.close();
      signals(first, SIGNALS + rows("A", 0, 170 * A_DAY));
      Period day = new Period(START.plus(Duration.ofDays(3)), START.plus(Duration.ofDays(4)));
      // This write is all that a process killed just after it would have left.
      database.write(
          handle -> {
            Updates updates = new Updates(first, handle);
            first.corrections().deleteSignals("A", day).make(updates, "admin");
            return updates.commit();
          });
      CheckpointTable.Backlog backlog = first.farms().list().get(0).backlog();
      assertThat(backlog.turbines()).isOne();
      assertThat(backlog.reached())
          .isBetween(START.plus(Duration.ofDays(130)), START.plus(Duration.ofDays(145)));
      assertThat(first.jobs().live()).map(StoredJob::id).containsExactly(1L);

      try (Service second = open(database, scoring(same -> same))) {
        assertAsTheCommand(second, text(LOG), text(SIGNALS + sound), null);
        assertThat(second.jobs().live()).map(StoredJob::id).containsExactly(1L);
        assertThat(second.turbines().alerts("A", 9)).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void oldSignalsAreDeletedAndLateDataStillGivesTheSameScores(Supplier<Database> store) {
    Service.Settings usual = Service.Settings.standard();
    MovingClock clock = new MovingClock(START.plus(Duration.ofDays(39)));
    Retention retention = new Retention(Duration.ofDays(40), Duration.ofDays(30));
    try (Database database = store.get();
        Service service =
            Service.open(
                database,
                new Service.Settings(
                    usual.strategies(),
                    scoring(same -> same),
                    null,
                    usual.staleAfter(),
                    clock,
                    usual.jobRules(),
                    null,
                    retention))) {
      signals(service, SIGNALS + rows("A", 0, 155 * A_DAY) + rows("A", 156 * A_DAY, 170 * A_DAY));
      clock.pass(Duration.ofDays(131));
      retention.apply(service);
      assertThat(count(database, "SELECT COUNT(*) FROM scada_row"))
          .isBetween(39L * A_DAY, 54L * A_DAY);
      assertThat(service.turbines().history("A", new Paging(null, 9)).items()).isEmpty();

      signals(service, SIGNALS + rows("A", 155 * A_DAY, 156 * A_DAY));
      assertAsTheCommand(service, text(LOG), text(SIGNALS + rows("A", 0, 170 * A_DAY)), null);
      assertThat(service.jobs().live()).hasSize(1);
      assertThat(
              service
                  .lookback()
                  .signals("A", "bearing", Period.ALL)
                  .signals()
                  .get(0)
                  .points()
                  .get(9)
                  .expected())
          .isFinite();

      Stream.<ThrowingCallable>of(
              () -> signals(service, SIGNALS + rows("A", 9, 10)),
              () -> events(service, LOG + "A,2025-01-20T00:00Z,,bearing,replaced\n"),
              () ->
                  service
                      .corrections()
                      .make(
                          Caller.named("admin"),
                          service.corrections().deleteSignals("A", new Period(START, null))),
              () -> service.lookback().asOf(START.plus(Duration.ofDays(9))))
          .forEach(
              old ->
                  assertThatThrownBy(old)
                      .isInstanceOf(Refusal.class)
                      .hasMessageContaining("kept only from"));
    }
  }
}
