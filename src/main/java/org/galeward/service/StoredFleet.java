package org.galeward.service;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.galeward.fmea.Text;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.service.store.ScadaTable;

/** The turbines that are scored together: the real ones, or the example's. */
record StoredFleet(ScoringSettings scoring, String fingerprint, boolean madeUp) {
  static StoredFleet of(ScoringSettings scoring, boolean madeUp) {
    return new StoredFleet(scoring, ScoringFingerprint.of(scoring), madeUp);
  }

  EventRules rules() {
    return scoring.catalogue().events();
  }

  List<String> modeIds() {
    return rules().modes().stream().map(ModeEntry::id).toList();
  }

  /** Returns nothing if the checkpoint was made under other settings, or cannot be read. */
  Optional<TurbineState> resume(ScadaTable.Checkpoint checkpoint, Consumer<AlertEpisode> alerts) {
    if (!checkpoint.fingerprint().equals(fingerprint)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          TurbineState.read(
              scoring,
              checkpoint.turbine(),
              alerts,
              new DataInputStream(new ByteArrayInputStream(checkpoint.state().content()))));
    } catch (IOException | RuntimeException e) {
      System.getLogger(StoredFleet.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "The checkpoint of turbine "
                  + Text.quote(checkpoint.turbine())
                  + " cannot be read, so its data is replayed: "
                  + e);
      return Optional.empty();
    }
  }
}
