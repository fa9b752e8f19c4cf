package org.galeward.method.ranking;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The intermediate results of one ranking. A cell is computed only when it is read. */
public final class IntermediateResults {
  /** A value for each row and criterion. */
  @FunctionalInterface
  public interface Cells {
    double get(int row, int criterion);
  }

  private final Map<String, IntToDoubleFunction> references = new LinkedHashMap<>();
  private final Map<String, Cells> tables = new LinkedHashMap<>();
  private final Map<String, IntToDoubleFunction> figures = new LinkedHashMap<>();
  private @Nullable Supplier<Compromise> compromise;

  void reference(String title, IntToDoubleFunction byCriterion) {
    references.put(title, byCriterion);
  }

  void table(String title, Cells cells) {
    tables.put(title, cells);
  }

  void figure(String name, IntToDoubleFunction byRow) {
    figures.put(name, byRow);
  }

  void offer(Supplier<Compromise> solution) {
    compromise = solution;
  }

  /** Returns the values that each criterion has one of, such as its ideal, by title. */
  public Map<String, IntToDoubleFunction> references() {
    return Collections.unmodifiableMap(references);
  }

  public Map<String, Cells> tables() {
    return Collections.unmodifiableMap(tables);
  }

  /** Returns the values that each row has one of beside its score, such as VIKOR's S, by name. */
  public Map<String, IntToDoubleFunction> figures() {
    return Collections.unmodifiableMap(figures);
  }

  /** Returns the compromise set, if the method has one. */
  public Optional<Compromise> compromise() {
    return Optional.ofNullable(compromise).map(Supplier::get);
  }
}
