package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.galeward.fmea.Fix;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.method.drools.JobRules;
import org.galeward.method.drools.Strategies;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.EventMethod;
import org.galeward.service.store.Database;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.IdempotencyTable;
import org.galeward.service.store.RuleBaseTable;
import org.galeward.service.store.StoreUnavailableException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One running instance on a store. Several may share a PostgreSQL database. */
public final class Service implements AutoCloseable {
  /** The name of the one farm that a service holds. */
  public static final String FARM = "default";

  /** Who has done what nobody asked for. */
  static final String OPERATOR = "galeward";

  /**
   * What the operator chose at the start.
   *
   * @param model the first rule base of a new store; null for the shipped one
   * @param staleAfter how old a turbine's latest data may be
   */
  public record Settings(
      Strategies strategies,
      ScoringSettings scoring,
      @Nullable Source model,
      Duration staleAfter,
      Clock clock,
      JobRules jobRules) {
    public Settings(
        Strategies strategies,
        ScoringSettings scoring,
        @Nullable Source model,
        Duration staleAfter,
        Clock clock) {
      this(strategies, scoring, model, staleAfter, clock, JobRules.shipped());
    }

    public static Settings standard() {
      return new Settings(
          Strategies.shipped(),
          ScoringSettings.of(CatalogueFile.shipped("default").orElseThrow()),
          null,
          Duration.ofHours(24),
          Clock.systemUTC());
    }
  }

  private int replayed;
  private final Database database;
  private final Settings settings;
  private final RuleBaseCache cache;

  private final RuleBases ruleBases;
  private final Assessments assessments;
  private final Turbines turbines;
  private final TurbineFeed feed;
  private final Lookback lookback;
  private final ScheduledExecutorService watch =
      Executors.newScheduledThreadPool(
          2,
          task -> {
            Thread thread = new Thread(task, "service-watch");
            thread.setDaemon(true);
            return thread;
          });

  private Service(Database database, Settings settings) {
    this.database = database;
    this.settings = settings;
    cache = new RuleBaseCache(settings.strategies(), settings.jobRules());

    ruleBases = new RuleBases(this, cache);
    assessments = new Assessments(this, cache);
    turbines = new Turbines(this, cache);
    feed = new TurbineFeed(this);
    lookback = new Lookback(this);
  }

  /** Starts on a store, and brings it up to date with the settings. */
  public static Service open(Database database, Settings settings) {
    Service service = new Service(database, settings);
    service.prepare();
    service.replayed = service.feed.refresh();
    service.cache.refresh(database);
    // A new webhook registers later, so it hears nothing of what this start or an upgrade found.
    ClockWatch.look(service);
    service.repeat(RuleBases.POLL, service::refresh);
    service.repeat(
        Duration.ofSeconds(1),
        () -> attempt("look for overdue jobs and stale turbines", () -> ClockWatch.look(service)));
    service.repeat(
        Duration.ofHours(1),
        () -> attempt("tidy the outbox", service.outbox()::forgetUnusedReceivers));
    return service;
  }

  private void repeat(Duration pause, Runnable work) {
    var unused =
        watch.scheduleWithFixedDelay(
            work, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void prepare() {
    Source model =
        settings.model() != null
            ? settings.model()
            : Source.of("the shipped model", ModelFile.shippedText().getBytes(UTF_8));
    RuleBaseDraft first = RuleBaseDraft.of(model).requireConsistent(Fix.NONE);
    Strategies strategies = settings.strategies();
    database.write(
        handle -> {
          RuleBaseTable table = new RuleBaseTable(handle);
          table.archive(
              new RuleBaseTable.StrategyFile(
                  cache.strategiesHash(), strategies.fileName(), Gzipped.of(strategies.content())));
          boolean isNew = table.active().isEmpty();
          if (isNew || settings.model() != null) {
            table.add(first.row(now(), OPERATOR));
          }
          if (isNew) {
            table.activate(first.ruleBase().id(), now(), OPERATOR);
          }
          return turbines.regrade(handle, "strategies");
        });
  }

  /** Looks for an activation. While the database is down, the last one seen stays in force. */
  void refresh() {
    attempt("load the active rule base", () -> cache.refresh(database));
  }

  private static void attempt(String job, Runnable work) {
    try {
      work.run();
    } catch (StoreUnavailableException e) {
      // The next look tries again.
    } catch (RuntimeException e) {
      System.getLogger(Service.class.getName())
          .log(System.Logger.Level.WARNING, "Cannot " + job, e);
    }
  }

  /** Returns the time, as finely as the store keeps it. */
  public Instant now() {
    return settings.clock().instant().truncatedTo(ChronoUnit.MILLIS);
  }

  /** Returns how many turbines were scored anew at the start, as under another catalogue. */
  public int replayed() {
    return replayed;
  }

  public Database database() {
    return database;
  }

  public Settings settings() {
    return settings;
  }

  <R, A> A write(Caller<R, A> caller, Function<Handle, R> work) {
    return database.write(
        handle -> caller.answer(() -> work.apply(handle), new IdempotencyTable(handle)));
  }

  public RuleBases ruleBases() {
    return ruleBases;
  }

  public Assessments assessments() {
    return assessments;
  }

  public Turbines turbines() {
    return turbines;
  }

  public ExampleFarm example() {
    return new ExampleFarm(this);
  }

  public Jobs jobs() {
    return new Jobs(this);
  }

  public Downtime downtime() {
    return new Downtime(this);
  }

  public Lookback lookback() {
    return lookback;
  }

  public Outbox outbox() {
    return new Outbox(this);
  }

  EventMethod method() {
    return settings.scoring().catalogue().events().method();
  }

  public TurbineFeed feed() {
    return feed;
  }

  /** Stops the background work. The database stays open. */
  @Override
  public void close() {
    watch.shutdown();
  }
}
