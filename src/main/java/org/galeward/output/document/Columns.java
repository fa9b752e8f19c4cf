package org.galeward.output.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says a table once, column by column, for either audience. A null cell is blank. */
public final class Columns<T> {
  private final Audience audience;
  private final List<T> items;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();

  private Columns(Audience audience, List<T> items) {
    this.audience = audience;
    this.items = items;
  }

  public static <T> Columns<T> of(Audience audience, List<T> items) {
    return new Columns<>(audience, items);
  }

  /** Starts a table that has the same headings for every reader. */
  public static <T> Columns<T> of(List<T> items) {
    return of(Audience.PEOPLE, items);
  }

  public Columns<T> add(String heading, Function<T, @Nullable Object> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  /** Adds a column with a heading for people, and a field name for programs. */
  public Columns<T> add(String heading, String field, Function<T, @Nullable Object> cell) {
    return add(audience == Audience.PEOPLE ? heading : field, cell);
  }

  public Columns<T> addIf(boolean shown, String heading, Function<T, @Nullable Object> cell) {
    return shown ? add(heading, cell) : this;
  }

  /** Adds a column unless all of its cells are null. */
  public Columns<T> addIfUsed(String heading, Function<T, @Nullable Object> cell) {
    return addIf(items.stream().anyMatch(item -> cell.apply(item) != null), heading, cell);
  }

  public Audience audience() {
    return audience;
  }

  public List<Object> row(T item) {
    List<Object> row = new ArrayList<>(cells.size());
    for (Function<T, @Nullable Object> cell : cells) {
      row.add(Objects.requireNonNullElse(cell.apply(item), ""));
    }
    return row;
  }

  public Listing listing() {
    return Listing.of(headings, items, this::row);
  }
}
