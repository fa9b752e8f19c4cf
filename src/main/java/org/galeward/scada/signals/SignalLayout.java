package org.galeward.scada.signals;

import java.util.List;

/**
 * The headings of a table of signals. {@code turbine} and {@code time} are always understood too.
 *
 * @param names the signals that are used, in the order in which a sample holds their values
 */
public record SignalLayout(String turbine, String time, List<String> names) {
  public SignalLayout {
    names = List.copyOf(names);
  }
}
