package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.galeward.http.Api;
import org.galeward.http.Server;
import org.galeward.http.Soon;
import org.galeward.http.Tls;
import org.galeward.http.Wire;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ServeCommandTest {
  @TempDir Path folder;

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "--host, 0.0.0.0, no live token",
    "--allow-host, farm.test, no live token",
    "--allow-host, https://farm.test, name alone",
    "--port, 70000, 65535",
    "--rate-limit, -1, no limit",
    "--stale-after, 24, such as 24h",
    "--tls-key, key.pem, both"
  })
  void refusesToStart(String option, String value, String message) {
    Run.of("serve", "--data", folder, option, value).refusedWith(option, message);
  }

  @Test
  void namesAPortThatIsInUse() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run.of("serve", "--data", folder, "--port", taken.getLocalPort())
          .refusedWith("port " + taken.getLocalPort(), "in use");
    }
  }

  @Test
  void finishesARequestInFlightAfterSigterm() throws Exception {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                tool("java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0",
                "--data",
                folder.resolve("data").toString())
            .redirectError(log.toFile())
            .start();
    try {
      String line = process.inputReader().readLine();
      assertThat(line)
          .as(Files.readString(log))
          .matches("Galeward is listening on http://127.0.0.1:\\d+");
      URI uri = URI.create(line.substring(line.indexOf("http")));
      String sheet = "id,severity,occurrence,detection\nFM5,9,7,1\n";
      try (Wire wire = new Wire(uri)) {
        wire.begin("/v1/assessments", sheet.length());
        process.toHandle().destroy();
        Soon.until(() -> refuses(uri));
        wire.send(sheet);
        assertThat(wire.rest()).startsWith("HTTP/1.1 201").contains("FM5");
      }
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(Files.readAllLines(log))
          .singleElement()
          .asString()
          .contains("path=/v1/assessments status=201");
    } finally {
      process.destroyForcibly();
    }
  }

  private static boolean refuses(URI uri) {
    try {
      new Wire(uri).close();
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  private Path pem(String name, String kind, byte[] content) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "-----BEGIN "
            + kind
            + "-----\n"
            + Base64.getMimeEncoder().encodeToString(content)
            + "\n-----END "
            + kind
            + "-----\n");
  }

  @Test
  void servesHttpsWithTheRightKeyOnly() throws Exception {
    Path file = folder.resolve("keys.p12");
    char[] password = "made-up".toCharArray();
    assertThat(
            new ProcessBuilder(
                    tool("keytool"),
                    "-genkeypair",
                    "-keyalg",
                    "EC",
                    "-alias",
                    "own",
                    "-dname",
                    "CN=test",
                    "-ext",
                    "san=ip:127.0.0.1",
                    "-storepass",
                    "made-up",
                    "-keystore",
                    file.toString())
                .start()
                .waitFor())
        .isZero();
    KeyStore keys = KeyStore.getInstance(file.toFile(), password);
    Path certificate = pem("chain.pem", "CERTIFICATE", keys.getCertificate("own").getEncoded());
    Path key = pem("key.pem", "PRIVATE KEY", keys.getKey("own", password).getEncoded());
    Path other =
        pem(
            "other.pem",
            "PRIVATE KEY",
            java.security.KeyPairGenerator.getInstance("EC")
                .generateKeyPair()
                .getPrivate()
                .getEncoded());
    Run.of("serve", "--tls-cert", certificate, "--tls-key", other).refusedWith("does not belong");
    Run.of("serve", "--tls-cert", certificate, "--tls-key", certificate).refusedWith("PKCS #8");
    Run.of("serve", "--tls-cert", key, "--tls-key", key).refusedWith("no certificate");

    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(keys);
    SSLContext client = SSLContext.getInstance("TLS");
    client.init(null, trust.getTrustManagers(), null);
    try (Database database = Database.sqlite(folder.resolve("data"));
        Api api =
            Api.start(
                database,
                Service.Settings.standard(),
                new Server.Settings("127.0.0.1", 0, List.of(), 0, Tls.read(certificate, key)))) {
      assertThat(api.uri()).hasScheme("https");
      HttpResponse<String> health =
          HttpClient.newBuilder()
              .sslContext(client)
              .build()
              .send(
                  HttpRequest.newBuilder(api.uri().resolve("/health")).build(),
                  HttpResponse.BodyHandlers.ofString());
      assertThat(health.body()).isEqualTo("{\"status\":\"UP\"}");
    }
  }
}
