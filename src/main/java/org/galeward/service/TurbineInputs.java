package org.galeward.service;

import java.time.Instant;
import java.util.List;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.FailureMode;
import org.galeward.service.store.TurbineTable;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a turbine. Each source has its own list, so that none overwrites another.
 *
 * @param derived the modes scored from the data that the service was fed, up to {@code dataAt}
 * @param streamed the modes that the stream reported, from data up to {@code streamedAt}
 */
record TurbineInputs(
    List<FailureMode> posted,
    List<FailureMode> derived,
    @Nullable Instant dataAt,
    List<FailureMode> streamed,
    @Nullable Instant streamedAt) {

  static TurbineInputs of(TurbineTable.State state) {
    return new TurbineInputs(
        state.posted().modes(),
        state.derived().modes(),
        state.dataAt(),
        state.streamed().modes(),
        state.streamedAt());
  }

  boolean isEmpty() {
    return posted.isEmpty() && derived.isEmpty() && streamed.isEmpty();
  }

  static List<FailureMode> renamed(List<FailureMode> modes, String turbine) {
    return modes.stream()
        .map(
            mode ->
                new FailureMode(
                    mode.id(),
                    turbine,
                    mode.assembly(),
                    mode.name(),
                    mode.scores(),
                    mode.evidence()))
        .toList();
  }

  TurbineInputs withPosted(List<FailureMode> modes) {
    return new TurbineInputs(modes, derived, dataAt, streamed, streamedAt);
  }

  TurbineInputs withDerived(List<FailureMode> modes, @Nullable Instant at) {
    return new TurbineInputs(posted, modes, at, streamed, streamedAt);
  }

  TurbineInputs with(StreamReport report) {
    return new TurbineInputs(posted, derived, dataAt, report.modes(), report.dataAt());
  }

  /** Where several sources score a mode, the riskiest view counts. */
  List<FailureMode> merged(CompiledRuleBase ruleBase) {
    return ruleBase.riskier(posted, fromData(ruleBase));
  }

  /** Gives merged modes the data's evidence, so that a riskier posted score hides no alert. */
  List<FailureMode> withEvidence(List<FailureMode> merged, CompiledRuleBase ruleBase) {
    return Assessor.withEvidence(Assessor.withEvidence(merged, streamed), fromData(ruleBase));
  }

  private List<FailureMode> fromData(CompiledRuleBase ruleBase) {
    // Scores from a catalogue's list alone say that there is no data, and the stream has some.
    boolean superseded = Instant.EPOCH.equals(dataAt) && streamedAt != null;
    return ruleBase.riskier(streamed, superseded ? List.of() : derived);
  }
}
