package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.service.store.TurbineTable;
import org.galeward.service.store.TurbineTable.State;
import org.jdbi.v3.core.Handle;

/** What another rule base would do to the grades and strategies of the stored turbines. */
final class FleetImpact {
  private FleetImpact() {}

  static RuleBaseImpact of(
      Service service, Handle handle, CompiledRuleBase before, CompiledRuleBase after) {
    List<RuleBaseImpact.Regraded> changed = new ArrayList<>();
    List<RuleBaseImpact.Readvised> strategies = new ArrayList<>();
    int tried = 0;
    for (State state : new TurbineTable(handle).all(service.scope().filter())) {
      TurbineInputs known = TurbineInputs.of(state);
      List<FailureMode> old = known.merged(before);
      List<FailureMode> next = known.merged(after);
      tried += old.size();
      IntStream.range(0, old.size())
          .mapToObj(
              i -> new RuleBaseImpact.Regraded(before.grade(old.get(i)), after.grade(next.get(i))))
          .filter(both -> !both.before().grade().equals(both.after().grade()))
          .forEach(changed::add);
      if (!before.id().equals(after.id())) {
        strategies.addAll(
            readvised(
                service.cache().assessor(before).assess(old),
                service.cache().assessor(after).assess(next)));
      }
    }
    return new RuleBaseImpact(
        before,
        after,
        RuleBaseImpact.of(before, after, List.of()).rules(),
        changed,
        strategies,
        tried);
  }

  private static List<RuleBaseImpact.Readvised> readvised(
      List<Assessment> before, List<Assessment> after) {
    Map<String, String> next = after.stream().collect(toMap(Assessment::id, Assessment::strategy));
    return before.stream()
        .map(
            mode ->
                new RuleBaseImpact.Readvised(
                    mode.mode(), mode.strategy(), requireNonNull(next.get(mode.id()))))
        .filter(mode -> !mode.before().equals(mode.after()))
        .toList();
  }
}
