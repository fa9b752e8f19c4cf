package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
import org.galeward.service.store.Attribution;
import org.galeward.service.store.Database;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.IdempotencyTable;
import org.galeward.service.store.RuleBaseTable;
import org.galeward.service.store.StoreUnavailableException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * One running instance on a store, as a caller with some {@link Scope} sees it. Several instances
 * may share a PostgreSQL database.
 */
public final class Service implements AutoCloseable {
  /** Who has done what nobody asked for. */
  static final String OPERATOR = "galeward";

  /**
   * What the operator chose at the start.
   *
   * @param model the first rule base of a new store; null for the shipped one
   * @param staleAfter how old a turbine's latest data may be
   * @param catalogueText the file that the scoring's catalogue was read from, if that is known
   */
  public record Settings(
      Strategies strategies,
      ScoringSettings scoring,
      @Nullable Source model,
      Duration staleAfter,
      Clock clock,
      JobRules jobRules,
      @Nullable String catalogueText,
      Retention retention) {
    public Settings(
        Strategies strategies,
        ScoringSettings scoring,
        @Nullable Source model,
        Duration staleAfter,
        Clock clock) {
      this(
          strategies,
          scoring,
          model,
          staleAfter,
          clock,
          JobRules.shipped(),
          CatalogueFile.shippedText(scoring.catalogue().name()).orElse(null),
          Retention.NONE);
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

  /** What all callers' views of one instance share. */
  private static final class Shared {
    final Map<String, FarmSettings> farms = new ConcurrentHashMap<>();
    final Lookback.Memory lookbacks = new Lookback.Memory();
    final ScheduledExecutorService watch =
        Executors.newScheduledThreadPool(
            3,
            task -> {
              Thread thread = new Thread(task, "service-watch");
              thread.setDaemon(true);
              return thread;
            });
    int replayed;
  }

  private static final int CACHED_FARMS = 2 * Updates.MAX_FARMS;
  private static final Duration RESUMING = Duration.ofSeconds(10);

  private final Database database;
  private final Settings settings;
  private final Scope scope;
  private final RuleBaseCache cache;
  private final Settling settling;
  private final Shared shared;

  private Service(Database database, Settings settings) {
    this.database = database;
    this.settings = settings;
    scope = Scope.ALL;
    cache = new RuleBaseCache(settings.strategies(), settings.jobRules());
    settling = new Settling(this);
    shared = new Shared();
  }

  private Service(Service whole, Scope scope) {
    this.scope = scope;
    database = whole.database;
    settings = whole.settings;
    cache = whole.cache;
    settling = whole.settling;
    shared = whole.shared;
  }

  /** Returns the same instance, which then shows and changes only some farms. */
  public Service within(Scope other) {
    return new Service(this, other);
  }

  /** Returns the same instance, narrowed to one of the farms that it shows. */
  public Service on(String farm) {
    return within(scope.on(farm));
  }

  /** Returns the same instance, with all the farms that its caller may see. */
  public Service everyFarm() {
    return within(new Scope(scope.allowed(), null));
  }

  /** Starts on a store, and brings it up to date with the settings. */
  public static Service open(Database database, Settings settings) {
    Service service = new Service(database, settings);
    service.prepare();
    service.cache.refresh(database);
    database.read(handle -> new FarmTable(handle).names()).forEach(service::adopt);
    database.write(handle -> service.turbines().regrade(handle, "strategies"));
    // A new webhook registers later, so it hears nothing of what this start or an upgrade found.
    ClockWatch.look(service);
    service.repeat(RuleBases.POLL, service::refresh);
    service.repeat(
        Duration.ofSeconds(1),
        () -> attempt("look for overdue jobs and stale turbines", () -> ClockWatch.look(service)));
    service.repeat(
        Duration.ofSeconds(1), () -> attempt("finish scoring", service.settling::inBackground));
    service.repeat(
        Duration.ofMinutes(10),
        () -> attempt("delete what is past keeping", () -> settings.retention().apply(service)));
    service.repeat(
        Duration.ofHours(1),
        () -> attempt("tidy the outbox", service.outbox()::forgetUnusedReceivers));
    return service;
  }

  /**
   * Waits for all that new settings or an upgrade call for, but not for a long replay that was
   * under way.
   */
  private void adopt(String name) {
    FarmUpdate update =
        database.write(
            handle -> {
              FarmUpdate farm = new Updates(this, handle).of(name);
              farm.commit();
              return farm;
            });
    shared.replayed += update.madeOtherwise();
    settling.finish(
        name,
        update.isUnfinished() || update.farm().upgrading()
            ? ChronoUnit.FOREVER.getDuration()
            : RESUMING);
  }

  private void repeat(Duration pause, Runnable work) {
    var unused =
        shared.watch.scheduleWithFixedDelay(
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
            table.activate(first.ruleBase().id(), now(), OPERATOR, Attribution.NONE);
          }
          return isNew;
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
    return shared.replayed;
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

  /** Changes some farms in one write, and then waits a while for any replay that this leaves. */
  <R, A> A update(Caller<R, A> caller, Function<Updates, R> work) {
    List<String> unfinished = new ArrayList<>();
    A answer =
        write(
            caller,
            handle -> {
              Updates updates = new Updates(this, handle);
              R result = work.apply(updates);
              unfinished.addAll(updates.commit());
              return result;
            });
    // The write is on disk, so a failure from here on is no reason to refuse it.
    unfinished.forEach(
        farm -> attempt("finish scoring", () -> settling.finish(farm, Settling.PATIENCE)));
    return answer;
  }

  /** Reads about the scope's farms, once their scores are up to date. */
  <T> T read(Function<Handle, T> query) {
    settling.beforeReading(scope.filter());
    return readAsStored(query);
  }

  /** Reads about the scope's farms, and waits for no scoring. */
  <T> T readAsStored(Function<Handle, T> query) {
    return database.read(
        handle -> {
          requireChosen(handle);
          return query.apply(handle);
        });
  }

  void requireChosen(Handle handle) {
    String chosen = scope.chosen();
    if (chosen != null && new FarmTable(handle).find(chosen).isEmpty()) {
      throw Refusal.unknownName("farm", chosen);
    }
  }

  FarmSettings settingsOf(Handle handle, FarmTable.Farm farm) {
    if (shared.farms.size() > CACHED_FARMS) {
      shared.farms.clear();
    }
    return shared.farms.computeIfAbsent(
        farm.name() + "\n" + farm.madeUp() + farm.revision(),
        key ->
            FarmSettings.of(settings.scoring(), farm, new FarmTable(handle).choices(farm.name())));
  }

  FarmSettings settingsOf(Handle handle, String farm) {
    return settingsOf(
        handle,
        new FarmTable(handle).find(farm).orElseThrow(() -> Refusal.unknownName("farm", farm)));
  }

  public Scope scope() {
    return scope;
  }

  RuleBaseCache cache() {
    return cache;
  }

  Settling settling() {
    return settling;
  }

  boolean isOpen() {
    return !shared.watch.isShutdown();
  }

  public RuleBases ruleBases() {
    return new RuleBases(this, cache);
  }

  public Assessments assessments() {
    return new Assessments(this, cache);
  }

  public Studies studies() {
    return new Studies(this);
  }

  public Farms farms() {
    return new Farms(this);
  }

  public Turbines turbines() {
    return new Turbines(this);
  }

  public TurbineFeed feed() {
    return new TurbineFeed(this);
  }

  public Corrections corrections() {
    return new Corrections(this);
  }

  public Jobs jobs() {
    return new Jobs(this);
  }

  public Downtime downtime() {
    return new Downtime(this);
  }

  public Lookback lookback() {
    return new Lookback(this, shared.lookbacks);
  }

  public Outbox outbox() {
    return new Outbox(this);
  }

  public ExampleFarm example() {
    return new ExampleFarm(this);
  }

  /** Stops the background work. The database stays open. */
  @Override
  public void close() {
    shared.watch.shutdown();
  }
}
