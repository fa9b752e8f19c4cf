package org.galeward;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's files, which lie beside the project and are no part of it. */
public final class Shared {
  private Shared() {}

  /** Returns the file, or skips the calling test where it is absent. */
  public static Path file(String name) {
    Path file = Path.of("../shared", name);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }
}
