package org.galeward.input.table.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Stops the reading of an archive's list of contents before it fills the heap. That list is read in
 * one go, while a file's content is read with a seek before each block.
 */
final class ListingLimit implements SeekableByteChannel {
  private static final int MAX_MB = 8;

  private final String name;
  private final SeekableByteChannel channel;
  private long sinceSeek;

  ListingLimit(String name, SeekableByteChannel channel) {
    this.name = name;
    this.channel = channel;
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    if (sinceSeek > MAX_MB << 20) {
      throw ZipArchive.tooLarge(
          name, ZipArchive.MAX_ENTRIES + " files, or " + MAX_MB + " MB for their list");
    }
    sinceSeek += into.remaining();
    return channel.read(into);
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    sinceSeek = 0;
    channel.position(position);
    return this;
  }

  @Override
  public long position() throws IOException {
    return channel.position();
  }

  @Override
  public long size() throws IOException {
    return channel.size();
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return channel.isOpen();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
