package org.galeward.service.store;

import java.util.List;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.json.Json;
import org.galeward.json.StoredModeJson;
import org.galeward.plumbing.LazyLists;

/** A column that holds a list of failure modes, or of their assessments. It is read on demand. */
public final class PackedModes {
  public static final PackedModes NONE = ofModes(List.of());

  final Gzipped packed;

  PackedModes(Gzipped packed) {
    this.packed = packed;
  }

  public static PackedModes ofModes(List<FailureMode> modes) {
    return pack(LazyLists.map(modes, StoredModeJson::of));
  }

  public static PackedModes ofAssessments(List<RecordedAssessment> assessments) {
    return pack(LazyLists.map(assessments, RecordedAssessment::toJson));
  }

  private static PackedModes pack(List<StoredModeJson> modes) {
    return new PackedModes(Gzipped.of(Json.bytes(modes)));
  }

  public List<FailureMode> modes() {
    return unpack().map(StoredModeJson::toMode).toList();
  }

  public List<RecordedAssessment> assessments() {
    return unpack().map(RecordedAssessment::fromJson).toList();
  }

  private Stream<StoredModeJson> unpack() {
    return Json.readList(packed.content(), StoredModeJson.class).stream();
  }
}
