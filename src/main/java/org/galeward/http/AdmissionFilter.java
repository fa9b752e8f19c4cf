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
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Lets a request in once its body has come, and there is room for the work. Until then it holds
 * nothing that other requests need.
 */
@Filter(Filter.MATCH_ALL_PATTERN)
final class AdmissionFilter implements HttpServerFilter {
  private static final int MAX_REQUESTS = 1_024;

  private static final int DISK_BYTES = 1 << 30;

  /** Work up to this much heap is not counted, so that large work never shuts it out. */
  private static final int FREE_KB = 2 << 10;

  /** Explaining an assessment grades all its rows again, and the request does not show how many. */
  private static final int REPLAY_KB = 200 << 10;

  private static final Duration RETRY = Duration.ofMillis(25);

  private final int allKb = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 2 / 1024);
  final Semaphore heapKb = new Semaphore(allKb);
  final Semaphore requests = new Semaphore(MAX_REQUESTS);
  final Semaphore uploads = new Semaphore(MAX_REQUESTS);
  final Semaphore diskBytes = new Semaphore(DISK_BYTES);
  volatile Duration silence = Duration.ofSeconds(30);
  volatile Duration patience = Duration.ofSeconds(10);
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

    if (!Routes.takesBytes(request)) {
      return inHand(
          withHeap(Routes.replays(request) ? REPLAY_KB : 0, () -> chain.proceed(request)));
    }
    return Mono.using(
        () -> new BodyReader(request, diskBytes),
        reader -> receive(request, reader).flatMap(body -> inHand(proceed(request, body, chain))),
        BodyReader::close);
  }

  /**
   * A stranger's body is no larger than its headers, so strangers take no place from a known
   * caller.
   */
  private Mono<ArrivingBody> receive(HttpRequest<?> request, BodyReader reader) {
    return holding(
            uploads,
            request.getUserPrincipal().isPresent() ? 1 : 0,
            Mono.defer(() -> reader.read(silence)))
        .switchIfEmpty(busy("The service has " + MAX_REQUESTS + " uploads under way."));
  }

  private Mono<MutableHttpResponse<?>> proceed(
      HttpRequest<?> request, ArrivingBody body, ServerFilterChain chain) {
    long kb = body.heapNeeded() >> 10;
    boolean free = kb <= FREE_KB && body.size() <= ArrivingBody.SMALL_BYTES;
    return withHeap(
        free ? 0 : kb, () -> chain.proceed(request.setAttribute(BodyBinder.BODY, body.take())));
  }

  private Mono<MutableHttpResponse<?>> inHand(Mono<MutableHttpResponse<?>> work) {
    return holding(requests, 1, work)
        .switchIfEmpty(busy("The service has " + MAX_REQUESTS + " requests in hand."));
  }

  /** Waits a while for the heap. Work that needs more than all of it runs alone. */
  private Mono<MutableHttpResponse<?>> withHeap(
      long kb, Supplier<Publisher<MutableHttpResponse<?>>> work) {
    Mono<MutableHttpResponse<?>> answer = Mono.defer(() -> Mono.from(work.get()));
    if (kb == 0) {
      return answer;
    }
    return holding(heapKb, (int) Math.min(kb, allKb), answer.subscribeOn(workers))
        .repeatWhenEmpty(tries -> tries.take(patience.dividedBy(RETRY)).delayElements(RETRY))
        .switchIfEmpty(busy("Other large requests fill the service's memory."));
  }

  /** Does the work while it holds a share of some room, or is empty if there is none. */
  private static <T> Mono<T> holding(Semaphore room, int share, Mono<T> work) {
    return Mono.using(
        () -> room.tryAcquire(share),
        held -> held ? work : Mono.empty(),
        held -> room.release(held ? share : 0));
  }

  private static <T> Mono<T> busy(String cause) {
    return Mono.error(
        () -> new Rejection(HttpStatus.TOO_MANY_REQUESTS, cause + " Try again shortly."));
  }
}
