package org.galeward.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Context;
import java.util.function.LongSupplier;
import org.galeward.service.Service;

/**
 * The gauges of jobs, webhooks' messages and replays. They are read from the store, so all
 * instances give the same.
 */
@Context
final class JobMetrics {
  private final MeterRegistry meters;
  private final StoreHealth health;

  JobMetrics(Service service, MeterRegistry meters, StoreHealth health) {
    this.meters = meters;
    this.health = health;
    gauge("galeward.jobs.open", "The jobs that are not closed", service.jobs()::countLive);
    gauge(
        "galeward.jobs.overdue",
        "The jobs that are past both their due time and their plan",
        service.jobs()::countOverdue);
    gauge(
        "galeward.webhook.messages.waiting",
        "The messages that a receiver has not yet taken",
        service.outbox()::waiting);
    gauge(
        "galeward.replay.turbines",
        "The turbines whose stored data is being run again",
        () -> service.farms().list().stream().mapToLong(farm -> farm.backlog().turbines()).sum());
  }

  private void gauge(String name, String description, LongSupplier count) {
    Gauge.builder(name, () -> health.isUp() ? count.getAsLong() : Double.NaN)
        .description(description)
        .register(meters);
  }
}
