package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.http.filter.ServerFilterPhase;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Lets a known caller's request in if there is room for it, and only then reads its body. */
@Filter(Filter.MATCH_ALL_PATTERN)
final class AdmissionFilter implements HttpServerFilter {
  private static final int MAX_REQUESTS = 1_024;

  /** Parsed, graded and answered, a body takes many times its own size. */
  private static final int HEAP_PER_BODY_BYTE = 32;

  final Semaphore requests = new Semaphore(MAX_REQUESTS);
  final Semaphore bodyBytes =
      new Semaphore(
          (int)
              Math.min(
                  1 << 30,
                  Math.max(
                      BodyReader.MAX_BYTES,
                      Runtime.getRuntime().maxMemory() / HEAP_PER_BODY_BYTE)));

  private final RateLimit rate;
  private final Scheduler workers;

  AdmissionFilter(RateLimit rate, @Named(TaskExecutors.BLOCKING) ExecutorService workers) {
    this.rate = rate;
    this.workers = Schedulers.fromExecutor(workers);
  }

  @Override
  public int getOrder() {
    return ServerFilterPhase.SECURITY.after();
  }

  @Override
  public Publisher<MutableHttpResponse<?>> doFilter(
      HttpRequest<?> request, ServerFilterChain chain) {
    if (Routes.isHealth(request)) {
      return chain.proceed(request);
    }
    if (!rate.admits(request)) {
      return Mono.error(rate.exceeded());
    }
    if (!requests.tryAcquire()) {
      return Mono.error(
          new Rejection(
              HttpStatus.TOO_MANY_REQUESTS,
              "The service has " + MAX_REQUESTS + " requests in hand. Try again shortly."));
    }
    return Mono.using(
        () -> new BodyReader(bodyBytes),
        upload ->
            Routes.takesBytes(request)
                ? upload
                    .read(request, workers)
                    .flatMap(
                        body ->
                            Mono.from(chain.proceed(request.setAttribute(BodyBinder.BODY, body))))
                : Mono.from(chain.proceed(request)),
        upload -> {
          upload.release();
          requests.release();
        });
  }
}
