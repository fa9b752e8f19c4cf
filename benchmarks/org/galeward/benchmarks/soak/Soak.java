package org.galeward.benchmarks.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.utils.Utils;
import org.galeward.http.Receiver;

/**
 * Kills or freezes each part of a deployment in turn, under load, and then audits it.
 *
 * <p>A fault waits only for its own part to be ready, so it often meets others that are still
 * recovering. After each turn of all six, both loads must be seen to get through.
 */
public final class Soak {
  private static final Duration STEP = Duration.ofMillis(500);
  private static final double KILLED = 0.4;

  private static final int MAX_STEPS = 100_000;

  private final Deployment deployment;
  private final StreamLoad stream;
  private final ServiceLoad service;
  private final List<CompletableFuture<Void>> loads = new ArrayList<>();
  private final long start = System.nanoTime();
  private volatile boolean loading = true;

  private Soak(Deployment deployment, long seed) {
    this.deployment = deployment;
    stream = new StreamLoad(deployment.kafka, seed + 1);
    service = new ServiceLoad(deployment.services, seed + 2);
  }

  /** Returns whether every check passed. If not, the logs are kept. */
  public static boolean run(int faults, long seed) throws IOException {
    Path folder = Files.createTempDirectory("galeward-soak");
    Path catalogue = Files.writeString(folder.resolve("catalogue.yaml"), MadeUpFarm.catalogue());
    try (Receiver receiver = new Receiver()) {
      Soak soak = new Soak(new Deployment(folder, catalogue, receiver.url()), seed);
      soak.inflict(faults, new Random(seed));
      if (soak.audit(catalogue, receiver)) {
        soak.deployment.stop();
        Utils.delete(folder.toFile());
        return true;
      }
    } catch (Exception e) {
      System.out.println("The soak could not finish: " + Utils.stackTrace(e));
    }
    System.out.println("The soak failed. The logs are in " + folder);
    return false;
  }

  private void inflict(int faults, Random random) throws Exception {
    for (Runnable step : List.<Runnable>of(stream::step, service::step)) {
      loads.add(CompletableFuture.runAsync(() -> repeat(step), task -> new Thread(task).start()));
    }
    int kills = 0;
    for (int fault = 0; fault < faults; fault++) {
      int turn = fault % deployment.parts.size();
      if (turn == 0) {
        awaitProgress();
      }
      Part part = deployment.parts.get(turn);
      deployment.await(part.name(), part::isReady);
      int hot =
          (fault + 1) * Math.min(4 * faults, MadeUpFarm.TURBINES * MadeUpFarm.SENSORS) / faults;
      List.of(stream.farm, service.farm).forEach(farm -> farm.heat(hot));
      Thread.sleep(random.nextInt(1_000));
      boolean kill = random.nextDouble() < KILLED;
      Duration freeze =
          Duration.ofMillis(1_000 + random.nextLong(Deployment.SESSION.toMillis() * 4 / 3));
      System.out.printf(
          "%5d s  fault %d: %s %s%n",
          seconds(),
          fault + 1,
          kill ? "kill" : "freeze for " + freeze.toMillis() + " ms:",
          part.name());
      if (kill) {
        kills++;
        part.crash();
      } else {
        part.freeze(freeze);
      }
    }
    awaitProgress();
    loading = false;
    deployment.await("the load to end", () -> loads.stream().allMatch(CompletableFuture::isDone));
    loads.forEach(CompletableFuture::join);
    System.out.printf(
        "%d kills and %d freezes in %d s, under %,d records and %,d HTTP writes, with %,d requests repeated%n",
        kills,
        faults - kills,
        seconds(),
        stream.finish(),
        service.writes.get(),
        service.retries.get());
  }

  private void repeat(Runnable step) {
    for (int steps = 0; loading && steps < MAX_STEPS; steps++) {
      step.run();
      LockSupport.parkNanos(STEP.toNanos());
    }
  }

  /**
   * Waits for a new write to be taken, and for a new score to pass the stream and reach the store.
   */
  private void awaitProgress() throws Exception {
    int writes = service.writes.get();
    int step = stream.farm.steps.size();
    for (Part part : deployment.parts) {
      deployment.await(part.name(), part::isReady);
    }
    deployment.await(
        "progress",
        () -> {
          loads.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
          return service.writes.get() > writes
              && service
                      .get("/v1/turbines/" + StreamLoad.FLIPPED)
                      .at("/assessments/0/failureMode")
                      .asInt(-1)
                  >= step;
        });
  }

  private long seconds() {
    return Duration.ofNanos(System.nanoTime() - start).toSeconds();
  }

  private boolean audit(Path catalogue, Receiver receiver) throws Exception {
    Audit audit = new Audit(catalogue, service, stream, deployment.kafka, receiver);
    long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
    deployment.await(
        "the end",
        () ->
            (audit.scores().isEmpty() && audit.messages().isEmpty())
                || System.nanoTime() > deadline);
    return !List.of(
            report(
                audit.scoreCount() + " modes have the batch command's scores and evidence",
                audit.scores()),
            report(audit.jobCount() + " jobs are stored once", audit.jobs()),
            report(audit.jobCount() + " jobs were announced under one id", audit.messages()),
            report(service.notes.size() + " notes are in their jobs' history once", audit.notes()),
            report(
                stream.farm.steps.size()
                    + " posted scores were graded once, and no record was refused",
                audit.topics()),
            report("every acknowledged row is stored", audit.rows()),
            report(
                "no part ended by itself",
                deployment.collapses() == 0
                    ? List.of()
                    : List.of(deployment.collapses() + " times one did")))
        .contains(false);
  }

  private static boolean report(String check, List<String> faults) {
    System.out.println((faults.isEmpty() ? "ok      " : "FAILED  ") + check);
    faults.stream().limit(10).forEach(fault -> System.out.println("          " + fault));
    return faults.isEmpty();
  }
}
