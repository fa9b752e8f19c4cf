package org.galeward.http;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import org.galeward.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A JSON answer that is ready to send and to keep.
 *
 * @param <J> the record that it was written from, which gives the route its schema in OpenAPI
 */
@SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
record Answer<J>(HttpStatus status, @Nullable String location, byte[] json) {
  static <J> Answer<J> ok(J document) {
    return new Answer<>(HttpStatus.OK, null, Json.bytes(document));
  }

  @SuppressWarnings(
      "unchecked") // Micronaut sends bytes as they are, whatever type a route declares
  HttpResponse<J> response() {
    MutableHttpResponse<?> response =
        HttpResponse.status(status).contentType(MediaType.APPLICATION_JSON_TYPE).body(json);
    return (HttpResponse<J>)
        (location == null ? response : response.header(HttpHeaders.LOCATION, location));
  }
}
