package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.galeward.fmea.Progress;
import org.galeward.input.source.Source;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error. It shows only on a terminal, and leaves no trace. */
final class ProgressMeter implements Progress, AutoCloseable {
  private static final int WIDTH = 72;
  private static final int SCALE = 1_000;

  private final Terminal terminal;
  private final Object drawing = new Object();
  private boolean visible;
  private String stage = "";
  private @Nullable ProgressBar bar;
  private volatile boolean closed;

  ProgressMeter(Terminal terminal) {
    this.terminal = terminal;
    closed = !terminal.errIsTerminal() || "dumb".equals(System.getenv("TERM"));
  }

  static <T> T during(Terminal terminal, Function<ProgressMeter, T> work) {
    try (ProgressMeter meter = new ProgressMeter(terminal)) {
      return work.apply(meter);
    }
  }

  /** Returns the terminal, with notes that make room for themselves. */
  Terminal sharing() {
    PrintStream err =
        new PrintStream(terminal.err(), true, UTF_8) {
          @Override
          public void println(@Nullable String line) {
            pause();
            super.println(line);
          }
        };
    return new Terminal(
        terminal.in(),
        terminal.out(),
        err,
        terminal.outIsTerminal(),
        terminal.errIsTerminal(),
        terminal.warnings());
  }

  /** Returns the source, with its reading shown. */
  Source watch(Source source) {
    return closed ? source : source.watched(position -> report("Reading", position, source.size()));
  }

  @Override
  public void report(String stage, long done, long total) {
    if (!closed) {
      advance(stage, done, total);
    }
  }

  private synchronized void advance(String next, long done, long total) {
    if (!next.equals(stage)) {
      // A stage that is over in one step needs no bar.
      if (closed || done >= total) {
        return;
      }
      pause();
      stage = next;
      bar =
          new ProgressBarBuilder()
              .setTaskName(next)
              .setInitialMax(SCALE)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
      synchronized (drawing) {
        visible = true;
      }
    }
    if (bar != null) {
      bar.stepTo(done * SCALE / Math.max(1, total));
    }
  }

  private void draw(String line) {
    synchronized (drawing) {
      if (visible) {
        terminal
            .err()
            .print("\r" + line.replaceFirst("\\d+/" + SCALE + " ", "").replaceFirst("] +", "] "));
      }
    }
  }

  /** Takes the bar away until the next report, so that a message can be printed. */
  synchronized void pause() {
    if (bar != null) {
      synchronized (drawing) {
        visible = false;
        terminal.err().print("\r" + " ".repeat(WIDTH) + "\r");
      }
      bar.close();
    }
    bar = null;
    stage = "";
  }

  /** Takes the bar away for good. */
  void stop() {
    closed = true;
    pause();
  }

  @Override
  public void close() {
    stop();
  }
}
