package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.plumbing.Sha256;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The API tokens. Only a hash of each secret is kept. */
public final class Tokens {
  private static final String PREFIX = "galeward_";
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@-]{0,63}");
  private static final SecureRandom RANDOM = new SecureRandom();

  /**
   * All of a token but its secret.
   *
   * @param farms the only ones that it may see and change; null for every farm
   */
  public record Token(
      String id,
      String name,
      TokenRole access,
      Instant created,
      @Nullable Instant revoked,
      @Nullable List<String> farms) {}

  /** A new token, with the only copy of its secret. */
  public record Issued(Token token, String secret) {
    @Override
    public String toString() {
      return token.toString();
    }
  }

  /** The tokens at one moment. It finds live ones only. */
  public static final class Snapshot {
    private final boolean required;
    private final Map<String, Token> byHash = new HashMap<>();
    private final Map<String, Token> byId = new HashMap<>();

    private Snapshot(Map<String, Token> all) {
      required = !all.isEmpty();
      all.forEach(
          (hash, token) -> {
            if (token.revoked() == null) {
              byHash.put(hash, token);
              byId.put(token.id(), token);
            }
          });
    }

    /** Returns whether a token has ever existed, even if all are now revoked. */
    public boolean required() {
      return required;
    }

    public Optional<Token> find(String secret) {
      // The time that this takes tells of the hash at most, and so nothing of a secret.
      return Optional.ofNullable(byHash.get(hash(secret)));
    }

    public Optional<Token> byId(String id) {
      return Optional.ofNullable(byId.get(id));
    }
  }

  private final Database database;

  public Tokens(Database database) {
    this.database = database;
  }

  public static void requireName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "",
          Text.quote(name) + " cannot name a token.",
          "Start with a letter or digit, and use up to 64 letters, digits, spaces and . _ @ -");
    }
  }

  public Issued create(String name, TokenRole access) {
    return create(name, access, null);
  }

  public Issued create(String name, TokenRole access, @Nullable List<String> farms) {
    requireName(name);
    String secret = PREFIX + random(32);
    Token token = new Token(random(6), name, access, now(), null, farms);
    return database.write(
        handle -> {
          if (all(handle).values().stream()
              .anyMatch(other -> other.revoked() == null && other.name().equals(name))) {
            throw new InputException(
                "",
                "A token named " + Text.quote(name) + " exists.",
                "Revoke it, or choose another name.");
          }
          handle.execute(
              "INSERT INTO token (id, name, access, secret_hash, created_at, farms) VALUES (?, ?, ?, ?, ?, ?)",
              token.id(),
              name,
              access.toString(),
              hash(secret),
              token.created().toEpochMilli(),
              farms == null ? null : String.join("\n", farms));
          return new Issued(token, secret);
        });
  }

  /** Returns every token, revoked or not, oldest first. */
  public List<Token> list() {
    return List.copyOf(database.read(Tokens::all).values());
  }

  /**
   * Revokes the token with this id, or else the newest with this name. Repeating it is harmless.
   */
  public Token revoke(String idOrName) {
    return database.write(
        handle -> {
          Token token = named(all(handle).values(), idOrName);
          if (token.revoked() != null) {
            return token;
          }
          Instant now = now();
          handle.execute(
              "UPDATE token SET revoked_at = ? WHERE id = ?", now.toEpochMilli(), token.id());
          return new Token(
              token.id(), token.name(), token.access(), token.created(), now, token.farms());
        });
  }

  public Snapshot snapshot() {
    return new Snapshot(database.read(Tokens::all));
  }

  private static Token named(Collection<Token> tokens, String idOrName) {
    // The message leaves out what was given, which may be a secret pasted by mistake.
    return tokens.stream()
        .filter(token -> token.id().equals(idOrName))
        .findFirst()
        .or(
            () ->
                tokens.stream()
                    .filter(token -> token.name().equals(idOrName))
                    .reduce((older, newer) -> newer))
        .orElseThrow(
            () ->
                new InputException(
                    "", "No token has this id or name.", "See galeward token list."));
  }

  /** Returns the tokens by the hash of their secrets, oldest first. */
  private static Map<String, Token> all(Handle handle) {
    return handle
        .select("SELECT * FROM token ORDER BY seq")
        .reduceResultSet(
            new LinkedHashMap<String, Token>(),
            (tokens, row, context) -> {
              tokens.put(row.getString("secret_hash"), token(row));
              return tokens;
            });
  }

  private static Token token(ResultSet row) throws SQLException {
    return new Token(
        row.getString("id"),
        row.getString("name"),
        TokenRole.valueOf(row.getString("access").toUpperCase(Locale.ROOT)),
        Instant.ofEpochMilli(row.getLong("created_at")),
        Columns.instant(row, "revoked_at"),
        row.getString("farms") == null ? null : row.getString("farms").lines().toList());
  }

  private static Instant now() {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }

  private static String random(int bytes) {
    byte[] bits = new byte[bytes];
    RANDOM.nextBytes(bits);
    return HexFormat.of().formatHex(bits);
  }

  /** 256 random bits cannot be guessed, so they need neither a salt nor a slow hash. */
  private static String hash(String secret) {
    return Sha256.hex(secret.getBytes(UTF_8));
  }
}
