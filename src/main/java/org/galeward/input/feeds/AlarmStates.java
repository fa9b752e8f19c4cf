package org.galeward.input.feeds;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words with which a log says that an alarm goes on or off. */
final class AlarmStates {
  private static final Set<String> ON =
      words(
          "on,come,came,coming,raised,raise,set,active,activated,start,begin,in,alarm,kommt,gekommen,发生,触发,激活,产生,true,1,+");
  private static final Set<String> OFF =
      words(
          "off,gone,go,went,going,cleared,clear,reset,inactive,deactivated,end,out,normal,rtn,ok,geht,gegangen,复位,恢复,消除,结束,false,0,-");
  private static final Set<String> SEEN = words("ack,acked,acknowledged,quittiert,确认");
  private static final Set<String> VAGUE =
      words("true,false,0,1,+,alarm,normal,ok,start,end,in,out");
  private static final Pattern HEADING =
      Pattern.compile("(?i)state|active|on.?off|transition|zustand");

  enum State {
    ON,
    OFF,
    ACKNOWLEDGED,
    UNKNOWN
  }

  private AlarmStates() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(","));
  }

  static State of(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return ON.contains(word)
        ? State.ON
        : OFF.contains(word) ? State.OFF : SEEN.contains(word) ? State.ACKNOWLEDGED : State.UNKNOWN;
  }

  /** Returns whether a column with these first values says which alarms go on and off. */
  static boolean fill(String heading, List<String> values) {
    Set<State> states = values.stream().map(AlarmStates::of).collect(toSet());
    boolean vague =
        values.stream().allMatch(value -> VAGUE.contains(value.toLowerCase(Locale.ROOT)));
    return !states.contains(State.UNKNOWN)
        && states.containsAll(List.of(State.ON, State.OFF))
        && (!vague || HEADING.matcher(heading).find());
  }
}
