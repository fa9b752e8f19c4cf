package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.Json;
import org.galeward.json.StoredModeJson;
import org.jspecify.annotations.Nullable;

/** A turbine's posted scores, and what was last said of it. */
final class TurbineStanding {
  static final int MAX_MODES = 500;

  final Map<String, FailureMode> posted = new TreeMap<>();

  /** The event time of each posted mode that had one. */
  final Map<String, Instant> postedAt = new TreeMap<>();

  final Map<String, String> grades = new TreeMap<>();

  /** A hash of the last assessment, so that an unchanged one is not written again. */
  String said = "";

  Gist gist = Gist.NONE;

  static TurbineStanding of(byte @Nullable [] stored) {
    TurbineStanding standing = new TurbineStanding();
    return stored == null ? standing : StateCodec.read(stored, standing::read);
  }

  private TurbineStanding read(DataInputStream in) throws IOException {
    said = StateCodec.readText(in);
    for (StoredModeJson mode :
        Json.readList(StateCodec.readText(in).getBytes(UTF_8), StoredModeJson.class)) {
      posted.put(mode.id(), mode.toMode());
      Optional.ofNullable(StateCodec.readTime(in)).ifPresent(time -> postedAt.put(mode.id(), time));
    }
    for (int left = in.readInt(); left > 0; left--) {
      grades.put(StateCodec.readText(in), StateCodec.readText(in));
    }
    // The first release wrote no gist.
    gist = in.available() > 0 ? Gist.read(in) : Gist.NONE;
    return this;
  }

  byte[] bytes() {
    return StateCodec.write(
        out -> {
          StateCodec.writeText(said, out);
          StateCodec.writeText(
              new String(
                  Json.bytes(posted.values().stream().map(StoredModeJson::of).toList()), UTF_8),
              out);
          for (String id : posted.keySet()) {
            StateCodec.writeTime(postedAt.get(id), out);
          }
          out.writeInt(grades.size());
          for (Map.Entry<String, String> grade : grades.entrySet()) {
            StateCodec.writeText(grade.getKey(), out);
            StateCodec.writeText(grade.getValue(), out);
          }
          gist.write(out);
        });
  }

  /**
   * Takes over what another task knew. Of two scores of a mode, the one with the later time stays.
   */
  void adopt(TurbineStanding other) {
    other.posted.forEach(
        (id, mode) -> {
          Instant time = other.postedAt.get(id);
          if (!posted.containsKey(id)
              || (time != null && time.isAfter(postedAt.getOrDefault(id, Instant.MAX)))) {
            posted.put(id, mode);
            postedAt.compute(id, (key, was) -> time);
          }
        });
    other.grades.forEach(grades::putIfAbsent);
    said = "";
    gist = Gist.NONE;
  }

  /**
   * Takes scores. One that is older than the score in force is left out, so order does not matter.
   */
  void post(List<FailureMode> modes, @Nullable Instant time, Duration grace) {
    for (FailureMode mode : modes) {
      Instant known = postedAt.get(mode.id());
      if (time != null && known != null && time.isBefore(known.minus(grace))) {
        throw new InputException(
            "",
            "too late: its time is "
                + time
                + ", and "
                + Text.quote(mode.id())
                + " has scores of "
                + known
                + ".",
            "");
      }
      if (time == null || known == null || !time.isBefore(known)) {
        posted.put(mode.id(), mode);
        postedAt.compute(mode.id(), (id, was) -> time == null ? was : time);
      }
    }
    if (posted.size() > MAX_MODES) {
      throw new InputException(
          "",
          "the turbine would have over " + MAX_MODES + " posted modes.",
          "Give a mode the same id each time.");
    }
  }
}
