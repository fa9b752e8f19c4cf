package org.galeward.input.table.zip;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** One file of an archive, held to the size and the checksum that the archive claims for it. */
final class CheckedEntry extends InputStream {
  static final Set<Integer> METHODS =
      Set.of(
          ZipMethod.STORED.getCode(),
          ZipMethod.DEFLATED.getCode(),
          ZipMethod.ENHANCED_DEFLATED.getCode(),
          ZipMethod.BZIP2.getCode());

  private final String place;
  private final ZipArchiveEntry entry;
  private final InputStream in;
  private final CRC32 checksum = new CRC32();
  private long size;

  CheckedEntry(String place, ZipFile zip, ZipArchiveEntry entry) {
    this.place = place;
    this.entry = entry;
    try {
      in = new BufferedInputStream(zip.getInputStream(entry), 1 << 16);
    } catch (IOException | RuntimeException e) {
      throw ZipArchive.damaged(place);
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int from, int length) {
    int read;
    try {
      read = in.read(into, from, length);
    } catch (IOException | RuntimeException e) {
      throw ZipArchive.damaged(place);
    }
    checksum.update(into, from, Math.max(read, 0));
    size += Math.max(read, 0);
    if (size == entry.getSize()
        ? checksum.getValue() != entry.getCrc()
        : read < 0 || size > entry.getSize()) {
      throw ZipArchive.damaged(place);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
