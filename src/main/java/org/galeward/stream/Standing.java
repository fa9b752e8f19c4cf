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
import org.galeward.report.Documents;
import org.galeward.report.Json;
import org.galeward.table.ModeJson;
import org.jspecify.annotations.Nullable;

/** A turbine's posted scores, and what was last said of it. */
final class Standing {
  static final int MAX_MODES = 500;

  final Map<String, FailureMode> posted = new TreeMap<>();

  /** The event time of each posted mode that had one. */
  final Map<String, Instant> postedAt = new TreeMap<>();

  final Map<String, String> grades = new TreeMap<>();

  /** A hash of the last assessment, so that an unchanged one is not written again. */
  String said = "";

  static Standing of(byte @Nullable [] stored) {
    Standing standing = new Standing();
    return stored == null ? standing : Codec.read(stored, standing::read);
  }

  private Standing read(DataInputStream in) throws IOException {
    said = Codec.readText(in);
    for (ModeJson.Item item : ModeJson.stored(Codec.readText(in).getBytes(UTF_8))) {
      posted.put(item.mode().id(), item.mode());
      Optional.ofNullable(Codec.readTime(in))
          .ifPresent(time -> postedAt.put(item.mode().id(), time));
    }
    for (int left = in.readInt(); left > 0; left--) {
      grades.put(Codec.readText(in), Codec.readText(in));
    }
    return this;
  }

  byte[] bytes() {
    return Codec.write(
        out -> {
          Codec.writeText(said, out);
          Codec.writeText(
              new String(
                  Json.bytes(posted.values().stream().map(Documents::modeWithEvidence).toList()),
                  UTF_8),
              out);
          for (String id : posted.keySet()) {
            Codec.writeTime(postedAt.get(id), out);
          }
          out.writeInt(grades.size());
          for (Map.Entry<String, String> grade : grades.entrySet()) {
            Codec.writeText(grade.getKey(), out);
            Codec.writeText(grade.getValue(), out);
          }
        });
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
