package org.galeward;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's files, which lie beside the project and are no part of it. */
public final class Shared {
  private Shared() {}

  /**
   * Returns the file, or treats it as a {@linkplain Prerequisites#missing missing} prerequisite.
   */
  public static Path file(String name) {
    Path file = Path.of("../shared", name);
    if (!Files.exists(file)) {
      throw Prerequisites.missing(file + " is absent.");
    }
    return file;
  }
}
