package org.galeward.http;

import io.micronaut.context.annotation.Primary;
import io.micronaut.http.server.netty.ssl.ServerSslBuilder;
import io.micronaut.http.ssl.ServerSslConfiguration;
import io.netty.handler.ssl.SslContext;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Hands the checked certificate to Micronaut. */
@Singleton
@Primary
final class TlsSource implements ServerSslBuilder {
  private final ServerSslConfiguration configuration;
  private final Server.Settings settings;

  TlsSource(ServerSslConfiguration configuration, Server.Settings settings) {
    this.configuration = configuration;
    this.settings = settings;
  }

  @Override
  public ServerSslConfiguration getSslConfiguration() {
    return configuration;
  }

  @Override
  public Optional<SslContext> build() {
    return Optional.ofNullable(settings.tls()).map(tls -> tls.context);
  }
}
