package org.galeward.scada;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.SampleSink;
import org.galeward.scada.signals.TurbineMonitor;
import org.jspecify.annotations.Nullable;

/**
 * All that the scoring keeps of one turbine. It takes events in time order, and samples likewise. A
 * repair must come before the samples that follow it, or it acts only from when it comes.
 */
public final class TurbineState implements SampleSink {
  private final EventRules rules;
  private final TurbineLog log;
  private final TurbineMonitor monitor;
  private final long end;

  /** Joins a log and a monitor, which have nothing in common but the repairs. */
  public TurbineState(ScoringSettings scoring, TurbineLog log, TurbineMonitor monitor) {
    rules = scoring.catalogue().events();
    this.log = log;
    this.monitor = monitor;
    Instant to = scoring.period().to();
    end = to == null ? Long.MAX_VALUE : to.getEpochSecond();
  }

  /** Starts a turbine's state. The listener hears each alert as it ends. */
  public static TurbineState start(
      ScoringSettings scoring, String name, Consumer<AlertEpisode> alerts) {
    Catalogue catalogue = scoring.catalogue();
    return new TurbineState(
        scoring,
        new TurbineLog(catalogue.events(), scoring.period()),
        new TurbineMonitor(
            catalogue.signals(), scoring.trainTo(), scoring.models().get(name), alerts));
  }

  /** Resumes from what {@link #write} wrote. */
  public static TurbineState read(ScoringSettings scoring, String name, DataInput in)
      throws IOException {
    Catalogue catalogue = scoring.catalogue();
    return new TurbineState(
        scoring,
        TurbineLog.read(catalogue.events(), scoring.period(), in),
        TurbineMonitor.read(
            catalogue.signals(), scoring.trainTo(), scoring.models().get(name), alert -> {}, in));
  }

  public void write(DataOutput out) throws IOException {
    log.write(out);
    monitor.write(out);
  }

  public void accept(Event event) {
    log.accept(event);
    foresee(event);
  }

  /** Tells the signals of an event's repair, if it is one, ahead of the log. It may be repeated. */
  public void foresee(Event event) {
    rules
        .repairOf(event)
        .filter(repair -> repair.time().getEpochSecond() < end)
        .ifPresent(repair -> monitor.repair(repair.mode(), repair.time(), repair.replaced()));
  }

  /** Takes a sample. One before the period still trains the model, and one after it is ignored. */
  @Override
  public void accept(long epochSecond, double[] values) {
    if (epochSecond < end) {
      monitor.accept(epochSecond, values);
    }
  }

  /** Returns the time of the latest event or sample, if there is any. */
  public @Nullable Instant latest() {
    return Stream.of(monitor.last(), log.latest())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  public TurbineLog log() {
    return log;
  }

  public TurbineMonitor monitor() {
    return monitor;
  }
}
