package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;

/** A certificate chain and its private key, read and checked. */
public final class Tls {
  private static final int MAX_FILE_BYTES = 1 << 20;

  final SslContext context;

  private Tls(SslContext context) {
    this.context = context;
  }

  /** Reads PEM files: the chain, own certificate first, and an unencrypted PKCS #8 key. */
  public static Tls read(Path certificate, Path key) {
    byte[] chain = Source.of(certificate).bytes(MAX_FILE_BYTES);
    byte[] secret = Source.of(key).bytes(MAX_FILE_BYTES);
    Certificate own;
    try {
      own =
          CertificateFactory.getInstance("X.509")
              .generateCertificate(new ByteArrayInputStream(chain));
    } catch (GeneralSecurityException e) {
      throw new InputException(
          certificate.toString(),
          "the file holds no certificate.",
          "Give a PEM file with BEGIN CERTIFICATE.");
    }
    try {
      if (!fit(own, privateKey(secret, own.getPublicKey().getAlgorithm()))) {
        throw new InputException(
            key.toString(),
            "the key does not belong to " + certificate + ".",
            "Give the key of the first certificate in that file.");
      }
      return new Tls(
          SslContextBuilder.forServer(
                  new ByteArrayInputStream(chain), new ByteArrayInputStream(secret))
              .protocols("TLSv1.3", "TLSv1.2")
              .build());
    } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
      throw new InputException(
          key.toString(),
          "the file holds no unencrypted PKCS #8 key, RSA or EC, for " + certificate + ".",
          "Convert a key of another form with openssl pkcs8 -topk8 -nocrypt.");
    }
  }

  private static PrivateKey privateKey(byte[] pem, String algorithm)
      throws GeneralSecurityException {
    Matcher block =
        Pattern.compile("BEGIN PRIVATE KEY-----([^-]*)").matcher(new String(pem, UTF_8));
    byte[] encoded = Base64.getMimeDecoder().decode(block.find() ? block.group(1) : "");
    return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
  }

  // With another certificate's key the service would start, and then fail every handshake.
  private static boolean fit(Certificate certificate, PrivateKey key)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(certificate.getPublicKey());
    return signature.verify(signed);
  }
}
