package org.galeward.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * One request, repeated on kept-alive loopback connections. It speaks HTTP itself: a full client
 * costs more than the server does, and on shared cores would make every route look alike.
 *
 * @param body what to post; empty for a GET
 */
record Load(int port, int connections, String path, String body) {
  private static final int MOST_REQUESTS = 1_000_000;
  private static final String LENGTH = "content-length:";

  /** Returns the requests answered in a second. Any answer but 200 ends the run. */
  double rate(double seconds) throws InterruptedException, ExecutionException {
    byte[] request =
        "%s %s HTTP/1.1\r\nHost: localhost:%s\r\nContent-Type: application/json\r\nContent-Length: %s\r\n\r\n%s"
            .formatted(
                body.isEmpty() ? "GET" : "POST", path, port, body.getBytes(UTF_8).length, body)
            .getBytes(UTF_8);
    long start = System.nanoTime();
    Callable<Integer> client = () -> repeat(request, start + (long) (seconds * 1e9));
    ExecutorService threads = Executors.newFixedThreadPool(connections);
    try {
      long answers = 0;
      for (Future<Integer> count : threads.invokeAll(Collections.nCopies(connections, client))) {
        answers += count.get();
      }
      return answers * 1e9 / (System.nanoTime() - start);
    } finally {
      threads.shutdownNow();
    }
  }

  private int repeat(byte[] request, long end) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(60_000);
      InputStream in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
      int answers = 0;
      for (; answers < MOST_REQUESTS && System.nanoTime() < end; answers++) {
        socket.getOutputStream().write(request);
        skipAnswer(in);
      }
      return answers;
    }
  }

  private void skipAnswer(InputStream in) throws IOException {
    String status = line(in);
    long length = -1;
    for (String header = line(in); !header.isEmpty(); header = line(in)) {
      if (header.regionMatches(true, 0, LENGTH, 0, LENGTH.length())) {
        length = Long.parseLong(header.substring(LENGTH.length()).strip());
      }
    }
    if (!status.startsWith("HTTP/1.1 200") || length < 0) {
      throw new IOException(path + " answered " + status + ", with a length of " + length);
    }
    in.skipNBytes(length);
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
