package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The stoppages of one failure mode, on a turbine or in a fleet.
 *
 * @param open how many have no stop that has ended
 * @param timed how many have a length, which open ones and logbook entries lack
 * @param warned how many had a warning first
 * @param warningsSeen whether the log has any warning of the mode
 */
public record ModeTally(
    long stoppages, long open, long timed, long downtimeMillis, long warned, boolean warningsSeen) {
  public static final ModeTally NONE = new ModeTally(0, 0, 0, 0, 0, false);

  static final ModeTally WARNING = new ModeTally(0, 0, 0, 0, 0, true);

  public double downtimeHours() {
    return downtimeMillis / EventMethod.HOUR;
  }

  /** Takes another's counts away. That warnings were seen cannot be taken back. */
  public ModeTally minus(ModeTally other) {
    return new ModeTally(
        stoppages - other.stoppages,
        open - other.open,
        timed - other.timed,
        downtimeMillis - other.downtimeMillis,
        warned - other.warned,
        warningsSeen);
  }

  public ModeTally plus(ModeTally other) {
    return new ModeTally(
        stoppages + other.stoppages,
        open + other.open,
        timed + other.timed,
        downtimeMillis + other.downtimeMillis,
        warned + other.warned,
        warningsSeen || other.warningsSeen);
  }

  void write(DataOutput out) throws IOException {
    for (long value : new long[] {stoppages, open, timed, downtimeMillis, warned}) {
      out.writeLong(value);
    }
    out.writeBoolean(warningsSeen);
  }

  static ModeTally read(DataInput in) throws IOException {
    return new ModeTally(
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readBoolean());
  }
}
