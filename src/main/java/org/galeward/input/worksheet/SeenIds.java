package org.galeward.input.worksheet;

import java.util.Arrays;
import java.util.Objects;
import org.galeward.fmea.FailureMode;

/** Hashes of the ids so far, by open addressing. The ids themselves would not fit the heap. */
final class SeenIds {
  private static final int MAX_IDS = 1 << 21;

  private long[] hashes = new long[256];
  private int count;

  /** Returns false if the mode's id was seen on its turbine before. */
  boolean add(FailureMode mode) {
    long hash = hash(hash(0, Objects.requireNonNullElse(mode.turbine(), "")), mode.id()) | 1;
    int slot = slot(hash);
    if (hashes[slot] == hash) {
      return false;
    }
    if (count < MAX_IDS) {
      hashes[slot] = hash;
      if (++count > hashes.length / 2) {
        long[] old = hashes;
        hashes = new long[old.length * 2];
        Arrays.stream(old).filter(kept -> kept != 0).forEach(kept -> hashes[slot(kept)] = kept);
      }
    }
    return true;
  }

  private static long hash(long start, String text) {
    long hash = start;
    for (int i = 0; i <= text.length(); i++) {
      hash = (hash ^ hash >>> 29 ^ (i < text.length() ? text.charAt(i) : -1)) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  private int slot(long hash) {
    int slot = (int) (hash >>> 36) & (hashes.length - 1);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    return slot;
  }
}
