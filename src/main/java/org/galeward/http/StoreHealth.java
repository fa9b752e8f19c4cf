package org.galeward.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.HealthIndicator;
import io.micronaut.management.health.indicator.HealthResult;
import io.micronaut.management.health.indicator.annotation.Liveness;
import io.micronaut.management.health.indicator.annotation.Readiness;
import io.micronaut.scheduling.annotation.Scheduled;
import jakarta.inject.Singleton;
import org.galeward.service.store.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/** What /health reports. Anybody may ask, so the answer comes from memory. */
@Factory
final class StoreHealth {
  private static final Logger LOG = LoggerFactory.getLogger(StoreHealth.class);

  /** Being neither operational nor not, it outranks UP but answers 200, so reads keep coming. */
  private static final HealthStatus READ_ONLY = new HealthStatus("read-only", null, null, null);

  private final Database database;
  private volatile Database.State state = Database.State.UP;

  StoreHealth(Database database, MeterRegistry meters) {
    this.database = database;
    Gauge.builder("galeward.database.up", () -> isUp() ? 1 : 0)
        .description("1 while the database answers")
        .register(meters);
    Gauge.builder("galeward.database.writable", () -> state == Database.State.UP ? 1 : 0)
        .description("1 while the database takes writes")
        .register(meters);
  }

  boolean isUp() {
    return state != Database.State.DOWN;
  }

  @Scheduled(fixedDelay = "500ms")
  void probe() {
    Database.State now = database.state();
    if (now != state) {
      state = now;
      LOG.warn("The store at {} is now {}.", database.place(), status().getName());
    }
  }

  private HealthStatus status() {
    return switch (state) {
      case UP -> HealthStatus.UP;
      case READ_ONLY -> READ_ONLY;
      case DOWN -> HealthStatus.DOWN;
    };
  }

  @Singleton
  @Liveness
  HealthIndicator process() {
    return () -> Mono.just(HealthResult.builder("process", HealthStatus.UP).build());
  }

  @Singleton
  @Readiness
  HealthIndicator database() {
    return () -> Mono.just(HealthResult.builder("database", status()).build());
  }
}
