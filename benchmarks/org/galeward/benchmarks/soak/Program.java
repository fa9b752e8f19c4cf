package org.galeward.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.utils.Utils;
import org.galeward.http.Receiver;
import org.galeward.http.Webhooks;

/** A JVM under a supervisor, which starts it again if it ends. */
final class Program implements Part, AutoCloseable {
  /** Restarts are most of the run's cost, and these options make them cheap. */
  static final List<String> JVM =
      List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private final String name;
  private final Path folder;
  private final String greeting;
  private final ProcessBuilder command;
  private Process process;
  private int starts;
  private int collapses;

  /** Starts a command, which prints the greeting when it is ready. */
  Program(String name, Path folder, String greeting, List<String> command) throws IOException {
    this.name = name;
    this.folder = folder;
    this.greeting = greeting;
    this.command = new ProcessBuilder(command).redirectErrorStream(true);
    // A killed JVM leaves its native libraries in the temporary folder.
    this.command
        .environment()
        .put("JAVA_OPTS", String.join(" ", JVM) + " -Djava.io.tmpdir=" + temporary());
    this.command.environment().put(Webhooks.SECRET, Receiver.SECRET);
    start();
  }

  private Path temporary() {
    return folder.resolve(name + ".tmp");
  }

  private Path log() {
    return folder.resolve(name + "." + starts + ".log");
  }

  private void start() throws IOException {
    starts++;
    Utils.delete(temporary().toFile());
    Files.createDirectories(temporary());
    process = command.redirectOutput(log().toFile()).start();
  }

  @Override
  public String name() {
    return name;
  }

  /** It may refuse to start while another part is down, but must not end once it has started. */
  @Override
  public boolean isReady() throws IOException {
    boolean alive = process.isAlive();
    boolean greeted = new String(Files.readAllBytes(log()), UTF_8).contains(greeting);
    if (!alive) {
      if (greeted) {
        collapses++;
        System.out.println("    " + name + " ended by itself; see " + log());
      }
      start();
    }
    return alive && greeted;
  }

  int collapses() {
    return collapses;
  }

  @Override
  public void crash() throws IOException {
    close();
    start();
  }

  @Override
  public List<ProcessHandle> processes() {
    return List.of(process.toHandle());
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
