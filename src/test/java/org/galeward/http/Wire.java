package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;

/** A connection for requests that a well-behaved client would not send, or not in pieces. */
public final class Wire implements AutoCloseable {
  private final Socket socket;

  public Wire(URI server) throws IOException {
    socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(30_000);
  }

  /** Sends a request line and headers, and returns the whole answer. */
  static String ask(URI server, String... lines) throws IOException {
    try (Wire wire = new Wire(server)) {
      wire.send(String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n");
      return wire.rest();
    }
  }

  /** Starts a POST, and returns once the server asks for its body. */
  public void begin(String path, int length) throws IOException {
    send(
        "POST "
            + path
            + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\nContent-Length: "
            + length
            + "\r\n\r\n");
    String expected = "HTTP/1.1 100 Continue\r\n\r\n";
    assertThat(new String(socket.getInputStream().readNBytes(expected.length()), UTF_8))
        .isEqualTo(expected);
  }

  public void send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  public String rest() throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
