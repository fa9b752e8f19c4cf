package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.plumbing.Sha256;
import org.galeward.scada.ScoringSettings;
import org.jspecify.annotations.Nullable;

/** A hash of some settings, which is the same in every run of one release. */
final class ScoringFingerprint {
  private ScoringFingerprint() {}

  static String of(@Nullable Object... parts) {
    String release = ScoringSettings.class.getPackage().getImplementationVersion();
    return Sha256.hex((text(release) + text(Arrays.asList(parts))).getBytes(UTF_8));
  }

  // A record's own text will not do: the order of its sets and maps changes from run to run.
  private static String text(@Nullable Object value) {
    if (value instanceof Record parts) {
      return joined(
          Stream.of(parts.getClass().getRecordComponents()).map(part -> component(parts, part)));
    }
    if (value instanceof List<?> list) {
      return joined(list.stream().map(ScoringFingerprint::text));
    }
    if (value instanceof Set<?> set) {
      return joined(set.stream().map(ScoringFingerprint::text).sorted());
    }
    if (value instanceof Map<?, ?> map) {
      return joined(
          map.entrySet().stream()
              .map(entry -> text(entry.getKey()) + text(entry.getValue()))
              .sorted());
    }
    return value == null ? "-" : value.toString().length() + ":" + value;
  }

  private static String component(Record parts, RecordComponent part) {
    try {
      return text(part.getAccessor().invoke(parts));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(part + " cannot be read", e);
    }
  }

  private static String joined(Stream<String> texts) {
    return texts.collect(Collectors.joining(",", "[", "]"));
  }
}
