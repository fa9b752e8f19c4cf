package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One run of the command line, in this JVM. */
public record Run(int exit, String out, String err) {
  public static final String FARM = "examples/offshore-farm.csv";

  public static Run of(Object... args) {
    return fed("", args);
  }

  public static Run fed(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false,
            false);
    int exit =
        Main.execute(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the output of a run that succeeded. */
  public String ok() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(ok());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks for exit 2, no output, no stack trace, and these parts in the message. */
  public void refusedWith(String... parts) {
    assertThat(err).contains(parts).doesNotContain("\tat ");
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
