package org.galeward.input.table.office;

import java.nio.ByteBuffer;

/** The texts that a workbook's cells refer to by number. */
final class SharedStrings implements AutoCloseable {
  private final SpillBuffer textStore;
  private final SpillBuffer startStore;
  private ByteBuffer texts = ByteBuffer.allocate(0);
  private ByteBuffer starts = ByteBuffer.allocate(0);

  SharedStrings(String place) {
    textStore = new SpillBuffer(place);
    startStore = new SpillBuffer(place);
  }

  void read(XmlPart xml) {
    while (xml.nextWithin(0)) {
      if (xml.is("si")) {
        startStore.add(textStore.size());
        textStore.add(xml.richText());
      }
    }
    texts = textStore.finish();
    starts = startStore.finish();
  }

  int count() {
    return starts.limit() / Integer.BYTES;
  }

  int bytes(int index) {
    return texts.getInt(starts.getInt(index * Integer.BYTES));
  }

  String get(int index) {
    return SpillBuffer.text(
        texts, starts.getInt(index * Integer.BYTES) + Integer.BYTES, bytes(index));
  }

  @Override
  public void close() {
    try (startStore) {
      textStore.close();
    }
  }
}
