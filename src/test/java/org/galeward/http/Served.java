package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code bin/galeward serve} in a process of its own, on a free loopback port. */
public final class Served implements AutoCloseable {
  private static final Pattern LISTENING = Pattern.compile("listening on (\\S+)\\R");

  private final Process process;
  private final Path log;
  private URI uri;

  private Served(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /** Returns once the service takes requests. */
  public static Served start(String... options) throws IOException, InterruptedException {
    return start(Map.of(), options);
  }

  public static Served start(Map<String, String> environment, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("bin/galeward", "serve", "--port=0"));
    command.addAll(List.of(options));
    Path log = Files.createTempFile("galeward-serve", ".log");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    Served served =
        new Served(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    for (int tries = 0; tries < 2400 && served.process.isAlive(); tries++) {
      Matcher line = LISTENING.matcher(served.log());
      if (line.find()) {
        served.uri = URI.create(line.group(1));
        return served;
      }
      Thread.sleep(50);
    }
    try (served) {
      throw new IllegalStateException("The service did not start:\n" + served.log());
    }
  }

  public URI uri() {
    return uri;
  }

  public long pid() {
    return process.pid();
  }

  /** Returns the processor time that it has used. */
  public Duration cpu() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** Returns all that the process has printed. */
  public String log() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  public Api.Reply get(String path, String... headers) {
    return Api.send("GET", uri.resolve(path), BodyPublishers.noBody(), headers);
  }

  public Api.Reply post(String path, String body, String... headers) {
    return Api.send("POST", uri.resolve(path), BodyPublishers.ofString(body), headers);
  }

  /** Sends SIGKILL, and returns the exit code. The launcher has become the JVM, so that gets it. */
  public int kill() {
    return process.destroyForcibly().onExit().join().exitValue();
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().completeOnTimeout(process, 40, TimeUnit.SECONDS).join();
    kill();
    Files.deleteIfExists(log);
  }
}
