package org.galeward.service;

import org.galeward.output.format.Json;
import org.jspecify.annotations.Nullable;

/** The result of a request, ready to send and to keep. */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
public record Answer(int status, @Nullable String location, byte[] json) {
  public static Answer of(int status, Object document) {
    return new Answer(status, null, Json.bytes(document));
  }
}
