package org.galeward.method.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.method.drools.Modes.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galeward.fmea.Advice;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Scores;

class OrderTest {
  private static final Strategies COPY =
      Strategies.compile("copy.drl", Strategies.shipped().content());
  // These rules would show any order of insertion, and any row of another turbine.
  private static final Strategies NOSY =
      compile(
          "nosy.drl",
          """
      rule first when $m : Mode() not Strategy() then insert(new Strategy($m, "first")); end
      rule rest salience -1 when $m : Mode() not Strategy(mode == $m) then insert(new Strategy($m, "rest")); end
      rule pairs when $m : Mode() $o : Mode(grade == $m.grade) then insert(new Action($m, $o.getId())); end
      """);

  @Property(seed = "1", tries = 20)
  void adviceIgnoresOrderAndBatching(@ForAll long seed) {
    Random random = new Random(seed);
    List<GradedMode> modes = farm(random);
    for (Strategies rules : List.of(Strategies.shipped(), NOSY)) {
      Map<GradedMode, Advice> whole = advise(rules, Stream.of(modes));
      Collections.shuffle(modes, random);
      Collection<List<GradedMode>> batches =
          modes.stream()
              .collect(
                  Collectors.groupingBy(
                      m ->
                          Objects.requireNonNullElse(m.mode().turbine(), m.mode().id()).hashCode()
                              % 7))
              .values();
      assertThat(advise(rules, batches.parallelStream())).isEqualTo(whole);
    }
  }

  @Property(seed = "1", tries = 20)
  void aUsersCopyOfTheShippedRulesAdvisesTheSame(@ForAll long seed) {
    List<GradedMode> modes = farm(new Random(seed));
    assertThat(COPY.advise(modes)).isEqualTo(Strategies.shipped().advise(modes));
  }

  private static Map<GradedMode, Advice> advise(
      Strategies rules, Stream<List<GradedMode>> batches) {
    return batches
        .flatMap(
            batch -> {
              List<Advice> advice = rules.advise(batch);
              return IntStream.range(0, batch.size())
                  .mapToObj(i -> Map.entry(batch.get(i), advice.get(i)));
            })
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static List<GradedMode> farm(Random random) {
    List<String> names =
        List.of("Generator winding overheating", "Main bearing vibration and wear", "Crack");
    List<GradedMode> modes = new ArrayList<>();
    for (int i = random.nextInt(600); i >= 0; i--) {
      String turbine = random.nextInt(5) == 0 ? null : "T" + random.nextInt(60);
      Scores scores = new Scores(random.nextInt(1, 11), 5, random.nextInt(1, 11));
      modes.add(
          new GradedMode(
              new FailureMode("FM" + i, turbine, null, names.get(random.nextInt(3)), scores),
              0.5,
              Grade.STANDARD.get(random.nextInt(3))));
    }
    return modes;
  }
}
