package org.galeward.method.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.galeward.method.drools.Modes.mode;
import static org.galeward.method.drools.Modes.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Recommendation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedRulesTest {
  private final Strategies shipped = Strategies.shipped();

  private Advice advise(GradedMode mode) {
    return shipped.advise(List.of(mode)).get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "3,3,9,predictive",
    "2,3,9,opportunistic",
    "1,3,8.99,corrective",
    "1,3,9,preventive",
    "5,5,1,predictive",
    "4,5,1,opportunistic",
    "2,5,1,opportunistic",
    "1,2,1,corrective",
    "1,1,1,predictive"
  })
  void choosesByThePlaceOfTheGrade(int level, int levels, double severity, String strategy) {
    assertThat(
            advise(mode("A", null, new Grade("any", level, levels), severity, 5)).strategy().text())
        .isEqualTo(strategy);
  }

  @ParameterizedTest
  @CsvSource({"3,8,1", "2,8,1", "2,7.99,0", "1,10,0"})
  void asksForBetterDetectionAboveTheLowestGrade(int level, double detection, int actions) {
    assertThat(advise(mode("A", null, new Grade("any", level, 3), 5, detection)).actions())
        .hasSize(actions)
        .allMatch(action -> action.rule().equals("Hard to detect"));
  }

  @ParameterizedTest
  @CsvSource({
    "Generator,Overheating,Generator overheating",
    ",GENERATOR over-temperature,Generator overheating",
    "Generator,Winding failure,Generator winding failure",
    "Stator,Insulation breakdown,Generator winding failure",
    "Main bearing,Bearing vibration,Main bearing vibration",
    "Main_Bearing,Bearing damage,Main bearing damage",
    "Main shaft,Bearing spalling,Main bearing damage",
    "Gearbox,Overheating,",
    "Generator,Bearing damage,",
    "Generator,Temperature sensor drift,",
    "Transformer,Winding failure,",
    "Blade,Crack,",
    ",,"
  })
  void givesSpecificActionsByWording(String assembly, String name, String rule) {
    assertThat(
            advise(named(assembly, name)).actions().stream().map(Recommendation::rule).distinct())
        .isEqualTo(rule == null ? List.of() : List.of(rule));
  }

  @Test
  void warnsAt75DegreesOnTheGeneratorHousing() {
    assertThat(advise(named("Generator", "Overheating")).actions().get(0).text())
        .contains("75 °C", "housing");
  }

  @Test
  void joinsOnlyAVisitToTheSameTurbine() {
    List<Advice> advice =
        shipped.advise(
            List.of(
                mode("A", "T1", Grade.MEDIUM),
                mode("A", "T2", Grade.MEDIUM),
                mode("A", null, Grade.MEDIUM),
                mode("B", null, Grade.HIGH),
                mode("B", "T1", Grade.HIGH),
                mode("C", "T1", Grade.HIGH),
                mode("D", "T1", Grade.LOW)));
    assertThat(advice)
        .extracting(Advice::joinsVisit)
        .containsExactly(true, false, false, false, false, false, false);
    assertThat(advice.get(0).actions())
        .extracting(Recommendation::rule)
        .containsExactly("Join a predictive visit");
    assertThat(shipped.openSessions()).isZero();
  }

  @Test
  void takesATurbineUpToTheLimit() {
    List<GradedMode> modes = new ArrayList<>();
    for (int i = 0; i < Strategies.MAX_MODES_PER_TURBINE; i++) {
      modes.add(mode("A", "T1", i % 2 == 0 ? Grade.MEDIUM : Grade.HIGH));
    }
    assertThat(shipped.advise(modes).stream().filter(Advice::joinsVisit).count())
        .isEqualTo(modes.size() / 2);
    modes.add(modes.get(0));
    assertThatThrownBy(() -> shipped.advise(modes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"T1\" has 100001");
  }

  @Test
  void givesBackItsSourceAndTakesNoRows() throws IOException {
    assertThat(shipped.content())
        .isEqualTo(Files.readAllBytes(Path.of("rules", shipped.fileName())));
    assertThat(shipped.advise(List.of())).isEmpty();
  }
}
