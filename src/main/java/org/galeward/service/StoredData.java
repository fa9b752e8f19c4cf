package org.galeward.service;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.SampleSink;
import org.galeward.service.store.ScadaTable;
import org.jdbi.v3.core.Handle;

/** Reads a fleet's stored rows back as events and samples. */
record StoredData(ScadaTable table, StoredRows rows) {
  static StoredData of(Handle handle, StoredFleet fleet) {
    ScadaTable table = new ScadaTable(handle);
    return new StoredData(
        table,
        new StoredRows(table.numbers(fleet.scoring().catalogue().signals().layout().names())));
  }

  /** Returns a turbine's events in their order. */
  List<Event> events(String name, Period period) {
    List<Event> events = new ArrayList<>();
    table.each(name, ScadaTable.Kind.EVENT, period, row -> events.add(StoredRows.event(name, row)));
    events.sort(Event.ORDER);
    return events;
  }

  void samples(String name, Period period, SampleSink sink) {
    merge(name, reader -> table.each(name, ScadaTable.Kind.SIGNALS, period, reader), sink);
  }

  /** Makes one sample of all the rows at each instant. */
  void merge(String name, Consumer<Consumer<ScadaTable.Datum>> source, SampleSink sink) {
    SampleMerger merger = new SampleMerger(name, rows.width(), sink);
    source.accept(row -> rows.give(row, merger));
    merger.finish();
  }
}
