package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The first stop of a stoppage whose cause is no mode, with the planned and external stops so far.
 * A fault within them is noise, and one that outlasts them is a stoppage of its mode.
 *
 * @param end in milliseconds since 1970
 * @param open whether one of them has no end yet, so that nothing outlasts it
 * @param outlasting the stoppages of such faults, in time order and apart from each other
 */
record Cover(long end, boolean open, List<Stoppage> outlasting) {
  Cover extendedBy(Event stop) {
    Instant until = stop.end();
    return until == null
        ? new Cover(end, true, outlasting)
        : new Cover(Math.max(end, until.toEpochMilli()), open, outlasting);
  }

  /** Takes a stop that matches a mode. One without an end outlasts any cover that has one. */
  Cover over(Event fault, Stoppage.Cause cause, EventMethod method) {
    long from = Math.max(end, fault.start().toEpochMilli());
    Instant until = fault.end();
    if (open || (until != null && until.toEpochMilli() - from < method.uncoveredMillis())) {
      return this;
    }
    List<Stoppage> faults = new ArrayList<>(outlasting);
    int last = faults.size() - 1;
    if (last >= 0 && from - faults.get(last).reach() <= method.mergeMillis()) {
      faults.set(last, faults.get(last).with(from, until));
    } else {
      faults.add(Stoppage.begin(cause, from).with(from, until));
    }
    return new Cover(end, false, faults);
  }

  Cover runningAt(long time, EventMethod method) {
    List<Stoppage> faults = new ArrayList<>();
    for (Stoppage fault : outlasting) {
      Stoppage ended = fault.runningAt(time, method);
      if (ended.reach() - ended.start() >= method.uncoveredMillis()) {
        faults.add(ended);
      }
      // An open one lasted until now, and so holds all that followed it.
      if (fault.openStops() > 0) {
        break;
      }
    }
    return new Cover(open ? time : Math.min(end, time), false, faults);
  }

  Cover logged(String mode, long time, EventMethod method) {
    return new Cover(
        end, open, outlasting.stream().map(fault -> fault.logged(mode, time, method)).toList());
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(end);
    out.writeBoolean(open);
    EventStateFormat.writeList(outlasting, out, Stoppage::write);
  }

  static Cover read(DataInput in, int version) throws IOException {
    return new Cover(
        in.readLong(),
        in.readBoolean(),
        EventStateFormat.readList(in, from -> Stoppage.read(from, version)));
  }
}
