package org.galeward.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.galeward.service.Service;

/** Publishes a service's active rule base, and brings the stream's assessments into its fleet. */
public final class ServiceLink implements AutoCloseable {
  private final List<RetryingWorker> workers = new ArrayList<>();

  private ServiceLink() {}

  /** Returns at once. The work goes on in the background, and outlasts any outage. */
  public static ServiceLink start(
      Service service, Properties kafka, List<Topics> streams, boolean consume) {
    ServiceLink link = new ServiceLink();
    for (Topics topics : streams) {
      link.workers.add(
          RetryingWorker.start(
              "publish to " + topics.ruleBases(),
              kafka,
              new RuleBasePublisher(service, kafka, topics)::run));
      if (consume) {
        link.workers.add(
            RetryingWorker.start(
                "consume " + topics.assessments(),
                kafka,
                new AssessmentConsumer(service, kafka, topics)::run));
      }
    }
    return link;
  }

  @Override
  public void close() {
    workers.forEach(RetryingWorker::stop);
    workers.forEach(RetryingWorker::await);
  }
}
