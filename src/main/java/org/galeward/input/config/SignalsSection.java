package org.galeward.input.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.galeward.fmea.Text;
import org.galeward.scada.signals.SignalConstant;
import org.galeward.scada.signals.SignalRules;
import org.galeward.scada.signals.WatchedSignal;
import org.jspecify.annotations.Nullable;

/** Reads a catalogue's {@code signals} keys: the one at the top, and the one in each mode. */
final class SignalsSection {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("turbine", "time", "power", "speed", "ambient"),
              Arrays.stream(SignalConstant.values()).map(SignalConstant::key))
          .toList();

  private SignalsSection() {}

  /** Returns the rules, or nothing if it recorded a fault. */
  static Optional<SignalRules> read(@Nullable YamlNode top, Map<String, YamlNode> byMode) {
    YamlNode anchor = top != null ? top : byMode.values().stream().findFirst().orElse(null);
    if (anchor == null) {
      return Optional.of(SignalRules.NONE);
    }
    long faults = anchor.faults();
    YamlFields fields = top == null ? YamlFields.NONE : top.fields(KEYS);
    Map<SignalConstant, Double> settings = new EnumMap<>(SignalConstant.class);
    for (SignalConstant setting : SignalConstant.values()) {
      fields
          .read(setting.key(), node -> node.number(setting::allows, setting.demand()))
          .ifPresent(value -> settings.put(setting, value));
    }
    List<WatchedSignal> watches = new ArrayList<>();
    byMode.forEach((mode, list) -> watches.addAll(watches(mode, list)));
    SignalRules plain = SignalRules.NONE;
    return anchor
        .build(
            () ->
                new SignalRules(
                    fields.text("turbine").orElse(plain.turbine()),
                    fields.text("time").orElse(plain.time()),
                    fields.text("power").orElse(plain.power()),
                    fields.text("speed").orElse(plain.speed()),
                    fields.text("ambient").orElse(plain.ambient()),
                    watches,
                    settings))
        .filter(rules -> anchor.faults() == faults);
  }

  private static List<WatchedSignal> watches(String mode, YamlNode list) {
    Map<String, WatchedSignal> bySignal = new LinkedHashMap<>();
    for (YamlNode item : list.items()) {
      Optional<WatchedSignal> watch = watch(mode, item);
      if (watch.isPresent() && bySignal.putIfAbsent(watch.get().signal(), watch.get()) != null) {
        item.fault(
            item.field() + " names " + Text.quote(watch.get().signal()) + " a second time.",
            "Give its limit and drift in one item.");
      }
    }
    return List.copyOf(bySignal.values());
  }

  private static Optional<WatchedSignal> watch(String mode, YamlNode item) {
    if (!item.isMapping()) {
      return item.text().map(signal -> new WatchedSignal(mode, signal, null, true, List.of()));
    }
    long faults = item.faults();
    YamlFields fields =
        item.fields(
            List.of("signal", "limit", "drift", "references", "possible", "unit"),
            List.of("signal"));
    Double limit = fields.read("limit", YamlNode::number).orElse(null);
    boolean drift = fields.flag("drift", true);
    List<String> references =
        fields.items("references").stream().flatMap(node -> node.text().stream()).toList();
    WatchedSignal.Range possible = fields.read("possible", SignalsSection::range).orElse(null);
    Optional<String> unit = fields.text("unit");
    return fields
        .text("signal")
        .filter(signal -> item.faults() == faults)
        .flatMap(
            signal ->
                item.build(
                    () -> new WatchedSignal(mode, signal, limit, drift, references, possible)))
        .map(watch -> unit.map(watch::withUnit).orElse(watch));
  }

  private static Optional<WatchedSignal.Range> range(YamlNode node) {
    return node.build(
        List.of("min", "max"), ends -> new WatchedSignal.Range(ends.get(0), ends.get(1)));
  }
}
