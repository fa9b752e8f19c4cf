package org.galeward;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** What some tests need beyond a JDK: a browser, PostgreSQL, curl or other people's data. */
public final class Prerequisites {
  private static final String REQUIRE_ALL = "GALEWARD_REQUIRE_ALL";
  private static final Set<String> ANNOUNCED = ConcurrentHashMap.newKeySet();

  private Prerequisites() {}

  /**
   * Returns what to throw: it skips the test and says why, or fails it if GALEWARD_REQUIRE_ALL is
   * set.
   */
  public static RuntimeException missing(String reason) {
    if (!System.getenv().getOrDefault(REQUIRE_ALL, "").isEmpty()) {
      return new IllegalStateException(
          reason + " No test is skipped while " + REQUIRE_ALL + " is set.");
    }
    // Maven counts skipped tests, but does not print the reason.
    if (ANNOUNCED.add(reason)) {
      System.err.println("Skipping tests: " + reason);
    }
    return new TestAbortedException(reason);
  }

  /** Returns the first of these programs that is on the PATH, or skips the calling test. */
  public static Path program(String... names) {
    return Stream.of(names)
        .flatMap(name -> onPath(name).stream())
        .findFirst()
        .orElseThrow(() -> missing(names[0] + " is not on the PATH."));
  }

  public static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, name).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }
}
