package org.galeward.http;

import io.micronaut.context.annotation.Context;
import io.micronaut.http.HttpStatus;
import io.micronaut.security.authentication.Authentication;
import io.netty.util.concurrent.DefaultThreadFactory;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The store's tokens, held in memory so that no request waits for the database to be let in. */
@Context
public final class TokenCache implements AutoCloseable {
  /** The attribute of an authentication that holds its token's id. */
  public static final String TOKEN_ID = "token";

  /** The attribute that lists its farms, if it is limited to some. */
  static final String FARMS = "farms";

  /** How long the tokens last read stay good while the database is down. */
  static final Duration KEPT = Duration.ofHours(1);

  private static final Logger LOG = LoggerFactory.getLogger(TokenCache.class);
  private static final long REFRESH_MILLIS = 250;
  private static final long LEAST_GAP_MILLIS = 20;
  private static final Authentication LOCAL = Authentication.build("local", roles(TokenRole.ADMIN));

  private record Reading(Tokens.Snapshot tokens, long nanos) {}

  private final Supplier<Tokens.Snapshot> store;
  private final LongSupplier nanoTime;
  private final ScheduledExecutorService reader =
      Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("keyring", true));
  private final AtomicReference<@Nullable CompletableFuture<Boolean>> nextRead =
      new AtomicReference<>();
  private volatile Reading last;
  private volatile boolean reachable = true;

  @Inject
  TokenCache(Tokens tokens) {
    this(tokens::snapshot, System::nanoTime);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // read() lets no exception out
  TokenCache(Supplier<Tokens.Snapshot> store, LongSupplier nanoTime) {
    this.store = store;
    this.nanoTime = nanoTime;
    last = new Reading(store.get(), nanoTime.getAsLong());
    reader.scheduleWithFixedDelay(
        this::read, REFRESH_MILLIS, REFRESH_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Returns who a loopback caller is while the store has never held a token. */
  public Optional<Authentication> local() {
    return tokens().required() ? Optional.empty() : Optional.of(LOCAL);
  }

  /** Returns the holder of the live token with this id. */
  public Optional<Authentication> byId(String id) {
    return tokens().byId(id).map(TokenCache::holder);
  }

  /** Finds the holder of a secret. An unknown one waits for a new reading, as it may be new. */
  public CompletableFuture<Optional<Authentication>> bySecret(String secret) {
    Optional<Authentication> known = tokens().find(secret).map(TokenCache::holder);
    return known.isPresent() || !reachable
        ? CompletableFuture.completedFuture(known)
        : readSoon().thenApply(done -> tokens().find(secret).map(TokenCache::holder));
  }

  private Tokens.Snapshot tokens() {
    Reading reading = last;
    if (nanoTime.getAsLong() - reading.nanos() > KEPT.toNanos()) {
      throw new Rejection(
          HttpStatus.SERVICE_UNAVAILABLE,
          "The database has been down too long for the tokens to be trusted.");
    }
    return reading.tokens();
  }

  // All who ask within the gap share one reading, so guesses cannot load the database.
  @SuppressWarnings("FutureReturnValueIgnored")
  private CompletableFuture<Boolean> readSoon() {
    CompletableFuture<Boolean> own = new CompletableFuture<>();
    CompletableFuture<Boolean> shared = nextRead.compareAndExchange(null, own);
    if (shared != null) {
      return shared;
    }
    reader.schedule(
        () -> {
          nextRead.set(null);
          own.complete(read());
        },
        LEAST_GAP_MILLIS,
        TimeUnit.MILLISECONDS);
    return own;
  }

  private boolean read() {
    boolean was = reachable;
    try {
      last = new Reading(store.get(), nanoTime.getAsLong());
      reachable = true;
      if (!was) {
        LOG.info("The database answers again.");
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      reachable = false;
      if (was && !reader.isShutdown()) {
        LOG.warn("The tokens cannot be read: {}", e.getMessage());
      }
    }
    return reachable;
  }

  private static Authentication holder(Tokens.Token token) {
    return Authentication.build(
        token.name(),
        roles(token.access()),
        token.farms() == null
            ? Map.of(TOKEN_ID, token.id())
            : Map.of(TOKEN_ID, token.id(), FARMS, token.farms()));
  }

  private static List<String> roles(TokenRole highest) {
    return EnumSet.range(TokenRole.READER, highest).stream().map(TokenRole::toString).toList();
  }

  @PreDestroy
  @Override
  public void close() {
    reader.shutdown();
  }
}
