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
import reactor.core.publisher.Mono;

/** What /health reports. Anybody may ask, so the answer comes from memory. */
@Factory
final class StoreHealth {
  private final Database database;
  private volatile boolean up = true;

  StoreHealth(Database database, MeterRegistry meters) {
    this.database = database;
    Gauge.builder("galeward.database.up", () -> up ? 1 : 0)
        .description("1 while the database answers")
        .register(meters);
  }

  boolean isUp() {
    return up;
  }

  @Scheduled(fixedDelay = "500ms")
  void probe() {
    up = database.isUp();
  }

  @Singleton
  @Liveness
  HealthIndicator process() {
    return () -> Mono.just(HealthResult.builder("process", HealthStatus.UP).build());
  }

  @Singleton
  @Readiness
  HealthIndicator database() {
    return () ->
        Mono.just(
            HealthResult.builder("database", up ? HealthStatus.UP : HealthStatus.DOWN).build());
  }
}
