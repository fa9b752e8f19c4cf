package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.Prerequisites;

/** A throwaway cluster on loopback, run by the PostgreSQL that is installed on this machine. */
public final class PostgresCluster {
  private static final String SETTING = "GALEWARD_POSTGRES_BIN";
  private static final int OLDEST = 15;
  private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d+)");
  private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

  // Commits are asynchronous here, so that a test can see Galeward ask for synchronous ones.
  private static final String CONFIGURATION =
      """
      listen_addresses = '127.0.0.1'
      unix_socket_directories = ''
      max_connections = 300
      fsync = off
      synchronous_commit = off
      """;

  // Its input is a pipe from the JVM, which closes however the JVM ends, even by SIGKILL.
  private static final String CLEANER =
      """
      trap '' HUP INT TERM
      read -r line
      "$1" stop --pgdata "$2/data" --mode immediate
      rm -rf "$2"
      """;

  private final Path bin;
  private final Path folder;
  private final int port;
  private boolean running;

  private PostgresCluster(Path bin, Path folder, int port) {
    this.bin = bin;
    this.folder = folder;
    this.port = port;
  }

  /** Makes a stopped cluster that lasts as long as the JVM, or skips the calling test. */
  public static PostgresCluster create() {
    Path bin = programs();
    if (ROOT) {
      Prerequisites.program("setpriv");
    }
    try {
      Path folder = Files.createTempDirectory("galeward-postgres").toAbsolutePath();
      if (ROOT) {
        Files.setOwner(
            folder,
            folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
      }
      PostgresCluster cluster = new PostgresCluster(bin, folder, freePort());
      cluster.removeAtExit();
      cluster.run(
          "initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "-N");
      Files.writeString(
          folder.resolve("data/postgresql.conf"),
          CONFIGURATION + "port = " + cluster.port + "\n",
          StandardOpenOption.APPEND);
      return cluster;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
  }

  /** Returns the server's first process, of which all others are children. */
  public ProcessHandle postmaster() throws IOException {
    return ProcessHandle.of(
            Long.parseLong(Files.readAllLines(folder.resolve("data/postmaster.pid")).get(0)))
        .orElseThrow();
  }

  /** Stops without a checkpoint, so that the next start must recover as from a crash. */
  public void crash() {
    run("pg_ctl", "stop", "--mode=immediate");
    running = false;
  }

  public void start() {
    if (!running) {
      run("pg_ctl", "start");
      running = true;
    }
  }

  void stop() {
    if (running) {
      run("pg_ctl", "stop", "--mode=fast");
      running = false;
    }
  }

  private void removeAtExit() throws IOException {
    List<String> command = new ArrayList<>();
    // In a session of its own, it outlives a signal to the build's whole process group.
    Prerequisites.onPath("setsid").ifPresent(setsid -> command.add(setsid.toString()));
    command.addAll(
        List.of("sh", "-c", CLEANER, "sh", bin.resolve("pg_ctl").toString(), folder.toString()));
    Process cleaner = asOwner(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    cleaner.getOutputStream().close();
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                  cleaner.onExit().join();
                }));
  }

  private void run(String program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(bin.resolve(program).toString()));
    command.addAll(List.of(arguments));
    // The server inherits this output, so a failure to start comes with the server's own words.
    File log = folder.resolve("log").toFile();
    try {
      Process process =
          asOwner(command).redirectOutput(ProcessBuilder.Redirect.appendTo(log)).start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + Files.readString(log.toPath()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** PostgreSQL refuses to run as root, so root's cluster belongs to the user nobody. */
  private ProcessBuilder asOwner(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command));
    if (ROOT) {
      builder
          .command()
          .addAll(0, List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
    }
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("PGDATA", folder.resolve("data").toString());
    builder.environment().put("LC_ALL", "C");
    return builder.directory(folder.toFile()).redirectErrorStream(true);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Returns the folder that the setting names, or else the first with a server that will do. */
  private static Path programs() {
    String setting = System.getenv().getOrDefault(SETTING, "");
    Stream<Path> folders =
        setting.isEmpty() ? usualFolders() : Stream.of(Path.of(setting).toAbsolutePath());
    String advice =
        setting.isEmpty()
            ? "was found. Install it, or set " + SETTING + " to the folder that holds initdb."
            : "is in " + setting + ", which " + SETTING + " names.";
    return folders
        .filter(bin -> Files.isExecutable(bin.resolve("initdb")) && version(bin) >= OLDEST)
        .findFirst()
        .orElseThrow(
            () -> Prerequisites.missing("No PostgreSQL " + OLDEST + " or later " + advice));
  }

  private static Stream<Path> usualFolders() {
    Optional<Path> onPath = Prerequisites.onPath("initdb").map(Path::getParent);
    Stream<Path> debian =
        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
            .flatMap(Stream::of)
            .map(version -> version.toPath().resolve("bin"))
            .sorted(Comparator.reverseOrder());
    Optional<Path> configured =
        Prerequisites.onPath("pg_config")
            .map(program -> output(program, "--bindir"))
            .filter(folder -> !folder.isEmpty())
            .map(Path::of);
    return Stream.of(onPath.stream(), debian, configured.stream()).flatMap(folders -> folders);
  }

  private static int version(Path bin) {
    Matcher version = VERSION.matcher(output(bin.resolve("postgres"), "--version"));
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }

  /** Returns what a program prints, or nothing if it cannot be run. */
  private static String output(Path program, String option) {
    try {
      Process process =
          new ProcessBuilder(program.toString(), option)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
