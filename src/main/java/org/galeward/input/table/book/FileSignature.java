package org.galeward.input.table.book;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;

/** What a file's first bytes say that it is. */
public enum FileSignature {
  GZIP,
  ZIP,
  /** The container of old .xls files, and of encrypted new ones. */
  COMPOUND,
  PDF,
  PARQUET,
  NONE;

  public static final String SAVE_AS = "Save it from your spreadsheet program as XLSX or CSV.";

  public static FileSignature of(Source source) throws IOException {
    String start = HexFormat.of().formatHex(source.start(5));
    if (start.startsWith("1f8b")) {
      return GZIP;
    }
    if (start.startsWith("504b0304") || start.startsWith("504b0506")) {
      return ZIP;
    }
    if (start.startsWith("d0cf11e0")) {
      return COMPOUND;
    }
    // PAR1, or PARE if encrypted. Text that starts so goes on with something printable.
    if (start.matches("504152(31|45)(1[0-9a-f]|0[0-8]|[89a-f].)")) {
      return PARQUET;
    }
    return start.equals("255044462d") ? PDF : NONE;
  }

  /** Says why a file that no format took cannot be read. */
  public InputException refusal(Source source) throws IOException {
    String name = source.name();
    return switch (this) {
      case GZIP -> new InputException(name, "the file is gzipped twice.", "Unpack it first.");
      case PDF -> new InputException(name, "this is a PDF, not a table.", SAVE_AS);
      case COMPOUND ->
          isEncrypted(source)
              ? encrypted(name)
              : new InputException(
                  name,
                  "this is a binary Office file, such as a .doc, with no workbook in it.",
                  "Save it as DOCX, XLSX or CSV.");
      case ZIP, PARQUET, NONE ->
          throw new IllegalStateException("XLSX, Parquet and CSV take these");
    };
  }

  public static InputException encrypted(String name) {
    return new InputException(
        name, "the workbook is encrypted.", "Save a copy without a password, and use that.");
  }

  /** Looks for the streams of an encrypted package at the start of the container's directory. */
  private static boolean isEncrypted(Source source) throws IOException {
    try (InputStream in = source.unwatched().open()) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(512)).order(ByteOrder.LITTLE_ENDIAN);
      if (header.limit() < 512) {
        return false;
      }
      long sectorBytes = header.get(30) == 12 ? 4096 : 512;
      in.skipNBytes((Integer.toUnsignedLong(header.getInt(48)) + 1) * sectorBytes - 512);
      String names = new String(in.readNBytes(4096), ISO_8859_1).replace("\0", "");
      return names.contains("Encrypt") || names.contains("DataSpaces");
    }
  }
}
