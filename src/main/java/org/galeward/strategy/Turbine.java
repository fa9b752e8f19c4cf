package org.galeward.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A turbine as job rules see it. */
public final class Turbine {
  private final List<Mode> modes;

  /** Makes a fact for Galeward's own use, from one or more modes. Rules do not make turbines. */
  public Turbine(List<Mode> modes) {
    this.modes = List.copyOf(modes);
  }

  public @Nullable String getName() {
    return modes.get(0).getTurbine();
  }

  public boolean isSignalsLost() {
    return modes.stream().anyMatch(Mode::isSignalsLost);
  }

  public List<Mode> modes() {
    return modes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  // As for a mode, an identity hash would make the order of firing vary by run.
  @Override
  public int hashCode() {
    return modes.get(0).hashCode();
  }

  @Override
  public String toString() {
    return String.valueOf(getName());
  }
}
