package org.galeward.stream;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.galeward.json.Json;
import org.galeward.json.stream.RepairEventJson;
import org.galeward.service.Service;
import org.galeward.service.store.JobRepair;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;

/**
 * Tells a stream of the repairs that closed its turbines' jobs. A turbine's next report is what
 * shows which stream has it. A repair that is sent twice counts once.
 */
record RepairPublisher(Service service, Properties kafka, Topics topics) {
  private static final int PATIENCE_MILLIS = 5_000;

  /** Sends these turbines' new repairs. A failure is logged, and holds up no report. */
  void send(List<TurbineId> turbines) {
    List<StoredJob> jobs =
        service.database().read(handle -> new JobTable(handle).withUnsentRepairs(turbines));
    if (jobs.isEmpty()) {
      return;
    }
    Properties settings = ClientSettings.ofWriter(kafka);
    settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, PATIENCE_MILLIS);
    var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    try {
      for (StoredJob job : jobs) {
        JobRepair repair = requireNonNull(job.repair());
        String status = requireNonNull(job.outcome()).name().toLowerCase(Locale.ROOT);
        for (String mode : repair.modes()) {
          producer
              .send(
                  new ProducerRecord<>(
                      topics.events(),
                      job.turbine(),
                      Json.text(new RepairEventJson(repair.at(), mode, status))))
              .get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        }
        service
            .database()
            .write(
                handle -> {
                  new JobTable(handle).markRepairSent(job);
                  return job;
                });
      }
    } catch (ExecutionException | TimeoutException e) {
      RetryingWorker.warn(
          "A repair could not be sent to "
              + topics.events()
              + ", and is tried again with its turbine's next report: "
              + ClientSettings.reason(e, kafka));
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    } finally {
      producer.close(Duration.ZERO);
    }
  }
}
