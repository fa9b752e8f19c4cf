package org.galeward.plumbing;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.SplittableRandom;
import org.galeward.fmea.InputException;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  /** Something that can be written to a stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file.toString(), "this is a folder.", "Name a file to write.");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, not replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (NoSuchFileException e) {
      throw new InputException(
          file.toString(), "its folder does not exist.", "Create the folder, or write elsewhere.");
    } catch (AccessDeniedException e) {
      throw new InputException(
          file.toString(),
          "you may not write here.",
          "Close the file in other programs, or write elsewhere.");
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "the file cannot be written (" + e.getMessage() + ").",
          "Write elsewhere.");
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".galeward-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
