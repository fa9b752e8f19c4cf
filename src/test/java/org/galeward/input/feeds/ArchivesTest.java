package org.galeward.input.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.Exports;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.zip.ZipArchive;
import org.galeward.scada.events.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zip archives and Parquet files that are damaged, or over a limit. */
class ArchivesTest {
  private static final List<List<String>> LOG =
      Stream.concat(
              Stream.of(List.of("turbine", "start", "code")),
              IntStream.range(0, 40)
                  .mapToObj(
                      i ->
                          List.of(
                              "T" + i % 3,
                              Instant.ofEpochSecond(1_700_000_000L + 3_600L * i).toString(),
                              "" + (300 + i))))
          .toList();

  private static List<Event> read(byte[] file) {
    return EventFiles.read(
        List.of(Source.of("export", file)),
        List.of(),
        TimeOptions.parse(null, null),
        warning -> {},
        false);
  }

  private static byte[] archive() throws IOException {
    return Exports.zip(Map.of("a.csv", Exports.csv(LOG), "b.csv", Exports.csv(LOG)));
  }

  private static void refuses(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static int listing(byte[] zip) {
    return new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
  }

  @Test
  void refusesAFileThatIsCutShortOrEncrypted(@TempDir Path folder) throws IOException {
    for (byte[] whole : List.of(archive(), Exports.parquet(LOG, folder))) {
      for (int length = 30; length < whole.length; length += 37) {
        refuses(Arrays.copyOf(whole, length), "cut short");
      }
    }
    byte[] locked = archive();
    locked[listing(locked) + 8] |= 1;
    refuses(locked, "encrypted");
  }

  @Test
  void refusesAnArchiveOverALimit() throws IOException {
    byte[] nested = archive();
    for (int depth = 1; depth < ZipArchive.MAX_DEPTH; depth++) {
      nested = Exports.zip(Map.of("inner.zip", nested));
    }
    assertThat(read(nested)).hasSize(80);
    refuses(Exports.zip(Map.of("inner.zip", nested)), "levels of archives");
    refuses(
        Exports.zip(
            IntStream.rangeClosed(0, ZipArchive.MAX_ENTRIES)
                .boxed()
                .collect(toMap(i -> i + ".csv", i -> new byte[0]))),
        "20000 files");
    byte[] bomb = archive();
    ByteBuffer.wrap(bomb)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(listing(bomb) + 24, Integer.MAX_VALUE);
    refuses(bomb, "limit");
    refuses(("start,code" + ",x".repeat(Row.MAX_FIELDS) + "\n").getBytes(UTF_8), "20000");
  }

  @Test
  void aMutatedFileGivesAResultOrACleanError(@TempDir Path folder) throws IOException {
    Random random = new Random(17);
    List<byte[]> sound = List.of(archive(), Exports.parquet(LOG, folder));
    int refused = 0;
    for (int run = 0; run < 1_500; run++) {
      byte[] file = sound.get(run % 2).clone();
      for (int change = random.nextInt(3); change >= 0; change--) {
        file[random.nextInt(file.length)] = (byte) random.nextInt();
      }
      Throwable thrown = catchThrowable(() -> read(file));
      if (thrown != null) {
        assertThat(thrown).as("run %s", run).isInstanceOf(InputException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 1_450);
  }
}
