package org.galeward.plumbing;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A list that keeps its items in a {@link Spool}, at four bytes of heap each. */
public final class SpooledList<T> extends AbstractList<T> implements RandomAccess, AutoCloseable {
  private final Spool spool = new Spool();
  private final BiConsumer<T, Spool> encoder;
  private final Function<ByteBuffer, T> decoder;
  private int[] addresses = new int[64];
  private int size;

  public SpooledList(BiConsumer<T, Spool> encoder, Function<ByteBuffer, T> decoder) {
    this.encoder = encoder;
    this.decoder = decoder;
  }

  @Override
  public boolean add(T item) {
    if (size == addresses.length) {
      addresses = Arrays.copyOf(addresses, size + size / 2);
    }
    encoder.accept(item, spool);
    addresses[size++] = spool.end();
    return true;
  }

  @Override
  public T get(int index) {
    return decoder.apply(spool.get(addresses[Objects.checkIndex(index, size)]));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void close() {
    spool.close();
  }
}
