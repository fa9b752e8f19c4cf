package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged program as a user does. */
class LauncherIT {
  @Test
  void gradesTheExampleThroughALinkFromAnotherFolder(@TempDir Path folder) throws Exception {
    Path link =
        Files.createSymbolicLink(
            folder.resolve("my galeward"), Path.of("bin/galeward").toAbsolutePath());
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(link.toString(), "assess", Path.of(Run.FARM).toAbsolutePath().toString())
            .directory(folder.toFile())
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(err).isEmptyFile();
    assertThat(out).isEqualTo(Run.of("assess", Run.FARM).ok());
  }
}
