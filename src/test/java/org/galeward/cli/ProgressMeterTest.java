package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressMeterTest {
  private static String drawn(boolean onTerminal) throws InterruptedException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            false,
            onTerminal);
    try (ProgressMeter meter = new ProgressMeter(terminal)) {
      for (int step = 1; step < 500 && err.size() == 0 && (onTerminal || step < 20); step++) {
        meter.report("Reading", step, 500);
        Thread.sleep(10);
      }
    }
    return err.toString(UTF_8);
  }

  @Test
  void drawsOnATerminalAndWipesItself() throws InterruptedException {
    assumeTrue(!"dumb".equals(System.getenv("TERM")), "this terminal cannot draw");
    assertThat(drawn(true)).contains("Reading", "%").endsWith(" \r");
  }

  @Test
  void keepsOutOfALog() throws InterruptedException {
    assertThat(drawn(false)).isEmpty();
  }
}
