package org.galeward.plumbing;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Lists whose items are made when asked for, so that millions of rows need no memory. */
public final class LazyLists {
  private LazyLists() {}

  public static <T> List<T> of(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  public static <S, T> List<T> map(List<S> source, Function<S, T> change) {
    return of(source.size(), index -> change.apply(source.get(index)));
  }
}
