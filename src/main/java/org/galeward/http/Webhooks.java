package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.galeward.fmea.InputException;
import org.galeward.plumbing.Sha256;
import org.galeward.service.Outbox;
import org.galeward.service.Service;
import org.galeward.service.store.OutboxTable;
import org.galeward.service.store.StoreUnavailableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends the outbox to its receivers, signed by the Standard Webhooks scheme. Each receiver has a
 * thread of its own, which holds no lock and no connection of the store while it waits for an
 * answer.
 */
public final class Webhooks implements AutoCloseable {
  public static final String SECRET = "GALEWARD_WEBHOOK_SECRET";

  private static final Logger LOG = LoggerFactory.getLogger(Webhooks.class);
  private static final int MAX_RECEIVERS = 16;
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration CONNECT = Duration.ofSeconds(3);
  private static final Duration ANSWER = Duration.ofSeconds(15);
  private static final Duration RENEWAL = Duration.ofHours(1);

  /** The receivers and the key, checked. Both may be secrets, so neither is ever shown. */
  public static final class Receivers {
    private final List<URI> addresses;
    private final Webhook signer;

    public Receivers(List<String> addresses, @Nullable String secret) {
      if (addresses.size() > MAX_RECEIVERS) {
        throw new InputException(
            "--webhook", "there are over " + MAX_RECEIVERS + " of them.", "Give fewer.");
      }
      this.addresses = addresses.stream().distinct().map(Receivers::address).toList();
      String fix =
          "Set it to whsec_ and random bytes in base64, such as those of openssl rand -base64 32.";
      try {
        signer = new Webhook(requireNonNullElse(secret, "").strip());
      } catch (EmptyWebhookSecretException e) {
        throw new InputException(
            SECRET, "a webhook needs a secret to sign with, and there is none.", fix);
      } catch (IllegalArgumentException e) {
        throw new InputException(SECRET, "the secret is not base64.", fix);
      }
    }

    private static URI address(String text) {
      String fix = "Give one such as https://chat.example/hooks/abc.";
      try {
        URI address = HttpRequest.newBuilder(URI.create(text)).build().uri();
        if (address.getRawUserInfo() != null || address.getPort() > 65_535) {
          throw new InputException(
              "--webhook",
              "an address has a user name, which would not be sent, or no valid port.",
              fix);
        }
        return address;
      } catch (IllegalArgumentException e) {
        throw new InputException("--webhook", "an address is not an http or https URL.", fix);
      }
    }
  }

  private final Service service;
  private final Webhook signer;
  private final ScheduledExecutorService threads;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT).build();

  private Webhooks(Service service, Receivers receivers) {
    this.service = service;
    signer = receivers.signer;
    threads =
        Executors.newScheduledThreadPool(
            receivers.addresses.size(), new DefaultThreadFactory("webhook", true));
  }

  /** Registers the receivers in the store, and starts with the messages that wait. */
  public static Webhooks start(Service service, Receivers receivers) {
    Webhooks webhooks = new Webhooks(service, receivers);
    for (URI address : receivers.addresses) {
      Sender sender = webhooks.new Sender(address);
      service.outbox().start(sender.id);
      var unused =
          webhooks.threads.scheduleWithFixedDelay(
              sender::sendAllDue, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
    }
    return webhooks;
  }

  private final class Sender {
    private final URI address;
    private final String id;
    private Instant renewed = service.now();
    private boolean failing;

    Sender(URI address) {
      this.address = address;
      id = Sha256.hex(address.toString().getBytes(UTF_8));
    }

    void sendAllDue() {
      Outbox outbox = service.outbox();
      try {
        do {
          if (service.now().isAfter(renewed.plus(RENEWAL))) {
            outbox.renew(id);
            renewed = service.now();
          }
        } while (!threads.isShutdown() && sendNext(outbox));
      } catch (StoreUnavailableException e) {
        // A message that was leased falls due again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (WebhookSigningException | RuntimeException e) {
        LOG.error("Cannot send webhooks to {}", address.getHost(), e);
      }
    }

    private boolean sendNext(Outbox outbox) throws InterruptedException, WebhookSigningException {
      OutboxTable.Message message = outbox.lease(id).orElse(null);
      if (message == null) {
        return false;
      }
      String refusal = post(message);
      if (refusal == null) {
        outbox.taken(message);
      } else if (!outbox.failed(message)) {
        LOG.warn(
            "Dropped the message {} after three days, as the webhook at {} {}.",
            message.id(),
            address.getHost(),
            refusal);
      } else if (!failing) {
        LOG.warn(
            "The webhook at {} {}. Its messages wait, and will be tried again.",
            address.getHost(),
            refusal);
      }
      if (failing && refusal == null) {
        LOG.info("The webhook at {} takes messages again.", address.getHost());
      }
      failing = refusal != null;
      return true;
    }

    /** Returns why the message was not taken, or null if it was. A redirect is not followed. */
    private @Nullable String post(OutboxTable.Message message)
        throws InterruptedException, WebhookSigningException {
      long seconds = service.now().getEpochSecond();
      HttpRequest request =
          HttpRequest.newBuilder(address)
              .timeout(ANSWER)
              .header("Content-Type", "application/json")
              .header("webhook-id", message.id())
              .header("webhook-timestamp", Long.toString(seconds))
              .header("webhook-signature", signer.sign(message.id(), seconds, message.body()))
              .POST(HttpRequest.BodyPublishers.ofString(message.body()))
              .build();
      try {
        HttpResponse<InputStream> response =
            client.send(request, HttpResponse.BodyHandlers.ofInputStream());
        // The body is not read, since one that never ends would hold this thread.
        response.body().close();
        return response.statusCode() / 100 == 2 ? null : "answered " + response.statusCode();
      } catch (IOException e) {
        return "gave no answer (" + e.getClass().getSimpleName() + ")";
      }
    }
  }

  /**
   * Gives a message in flight a moment to be taken. One that is not is sent again at the next
   * start.
   */
  @Override
  public void close() {
    threads.shutdown();
    try {
      if (!threads.awaitTermination(2, TimeUnit.SECONDS)) {
        threads.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
