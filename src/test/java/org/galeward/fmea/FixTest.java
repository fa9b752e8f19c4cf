package org.galeward.fmea;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FixTest {
  private static final SettingWords QUERY =
      new SettingWords() {
        @Override
        public String name(Setting setting, String value) {
          return "?" + setting.words("") + "=" + value;
        }

        @Override
        public boolean offers(Setting setting) {
          return setting == Setting.SCALE;
        }
      };

  @Test
  void eachDoorWordsASettingInItsOwnWay() {
    Problem problem =
        new Problem(Setting.SCALE, "no score exceeds 5.", Fix.set(Setting.SCALE, "1-5"));
    assertThat(problem.fix()).isEqualTo("Pass the setting scale as 1-5.");
    assertThat(problem.worded(QUERY)).hasToString("?scale=: no score exceeds 5. Pass ?scale=1-5.");
  }

  @Test
  void aDoorLeavesOutWhatItDoesNotOffer() {
    Fix skip = Fix.say(", or ").and(Fix.set(Setting.SKIP_INVALID));
    assertThat(Fix.say("Correct it").andIfOffered(skip).and(".").worded(QUERY))
        .isEqualTo("Correct it.");
    assertThat(Fix.set(Setting.FILL_DOWN).and(" first.").worded(QUERY)).isEmpty();
  }

  @Test
  void aUsersTextIsNeverTakenForASetting() {
    assertThat(new Problem("", "x", "Rename \"--scale 1-5\".").worded(QUERY).fix())
        .isEqualTo("Rename \"--scale 1-5\".");
  }
}
