package org.galeward.web;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpStatus;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Text;
import org.galeward.http.Rejection;
import org.galeward.input.source.Source;
import org.galeward.plumbing.TemporaryFile;
import org.jspecify.annotations.Nullable;

/**
 * Holds the files that browsers send in parts, and does the long work on them while the page asks
 * how far it has come. One thread does all the work, which bounds the heap that it needs.
 */
@Singleton
final class UploadDesk implements AutoCloseable {
  private static final int MAX_GB = 8;
  private static final int MAX_ITEMS = 10_000;
  private static final int MAX_NAME = 300;
  private static final long KEPT_MINUTES = 30;

  /** The page makes up each id, and it counts only for that caller. */
  record Key(String caller, String id) {}

  /** How far a task has come. Its result is null until it is over. */
  record State(String stage, double share, @Nullable Record result) {}

  private record Held(String name, TemporaryFile bytes) {}

  private static final class Task implements Progress {
    final CompletableFuture<Record> result = new CompletableFuture<>();
    volatile State state = new State("Waiting", 0, null);

    @Override
    public void report(String stage, long done, long total) {
      state = new State(stage, (double) done / Math.max(1, total), null);
    }
  }

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "galeward-upload");
            thread.setDaemon(true);
            return thread;
          });
  private final Map<Key, Held> files = new HashMap<>();
  private final Map<Key, Task> tasks = new HashMap<>();
  private final Map<Key, Long> lastUse = new HashMap<>();
  private final Future<?> sweeping =
      worker.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.MINUTES);

  /** Adds a part to a file. One that was sent twice is taken once. */
  synchronized void add(Key key, String name, long at, byte[] part) {
    if (files.values().stream().mapToLong(file -> file.bytes().size()).sum() + part.length
        > (long) MAX_GB << 30) {
      throw new Rejection(
          HttpStatus.REQUEST_ENTITY_TOO_LARGE,
          "Uploads may hold " + MAX_GB + " GB at a time. Upload fewer or smaller files.");
    }
    use(key);
    if (at == 0) {
      files.computeIfAbsent(
          key,
          none ->
              new Held(
                  Text.printable(name.substring(0, Math.min(name.length(), MAX_NAME))),
                  new TemporaryFile(".upload")));
    }
    TemporaryFile bytes = held(key).bytes();
    if (at == bytes.size()) {
      bytes.append(ByteBuffer.wrap(part));
    } else if (at + part.length != bytes.size()) {
      throw new Rejection(HttpStatus.CONFLICT, "A part of the file is missing. Try again.");
    }
  }

  synchronized Source source(Key key) {
    Held file = held(key);
    use(key);
    return Source.of(file.name(), file.bytes().size(), file.bytes()::open);
  }

  private Held held(Key key) {
    Held file = files.get(key);
    if (file == null) {
      throw new Rejection(HttpStatus.NOT_FOUND, "The service no longer holds the file. Try again.");
    }
    return file;
  }

  synchronized void discard(Key key) {
    Held file = files.remove(key);
    if (file != null) {
      file.bytes().close();
    }
  }

  /**
   * Starts the work unless it has been started, waits a moment for it, and throws what it threw.
   */
  State follow(Key key, Function<Progress, Record> work) {
    Task task = task(key, work);
    try {
      return new State("Done", 1, task.result.get(500, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return task.state;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return task.state;
    }
  }

  private synchronized Task task(Key key, Function<Progress, Record> work) {
    use(key);
    return tasks.computeIfAbsent(
        key,
        none -> {
          Task task = new Task();
          Future<?> unused = task.result.completeAsync(() -> work.apply(task), worker);
          return task;
        });
  }

  private void use(Key key) {
    if (lastUse.size() >= MAX_ITEMS && !lastUse.containsKey(key)) {
      throw new Rejection(
          HttpStatus.TOO_MANY_REQUESTS, "Too many uploads are under way. Try again later.");
    }
    lastUse.put(key, System.nanoTime());
  }

  /** It runs on the worker, so that no file goes while it is read. */
  private synchronized void sweep() {
    for (Key key : List.copyOf(lastUse.keySet())) {
      if (System.nanoTime() - requireNonNull(lastUse.get(key))
          > TimeUnit.MINUTES.toNanos(KEPT_MINUTES)) {
        discard(key);
        tasks.remove(key);
        lastUse.remove(key);
      }
    }
  }

  @PreDestroy
  @Override
  public synchronized void close() {
    sweeping.cancel(false);
    worker.shutdownNow();
    List.copyOf(files.keySet()).forEach(this::discard);
  }
}
