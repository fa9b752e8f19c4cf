package org.galeward.plumbing;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Room on disk for what outgrows the heap. */
public final class TemporaryFile {
  private TemporaryFile() {}

  /** Opens a new private file, which goes when it is closed. */
  public static FileChannel open(String suffix) throws IOException {
    Path path = Files.createTempFile("galeward-", suffix);
    return FileChannel.open(
        path,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }
}
