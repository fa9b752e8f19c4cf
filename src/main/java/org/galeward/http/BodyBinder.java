package org.galeward.http;

import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.BodyArgumentBinder;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import jakarta.inject.Singleton;

/** Gives a {@code @Body byte[]} the bytes as they were sent; an empty array if there were none. */
@Singleton
final class BodyBinder implements BodyArgumentBinder<byte[]>, TypedRequestArgumentBinder<byte[]> {
  /** The attribute in which {@link AdmissionFilter} leaves the body. */
  static final String BODY = "galeward.body";

  @Override
  public Argument<byte[]> argumentType() {
    return Argument.of(byte[].class);
  }

  @Override
  public BindingResult<byte[]> bind(
      ArgumentConversionContext<byte[]> context, HttpRequest<?> request) {
    return () -> request.getAttribute(BODY).map(byte[].class::cast);
  }
}
