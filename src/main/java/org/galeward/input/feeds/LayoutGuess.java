package org.galeward.input.feeds;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.input.feeds.time.Durations;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.Table;
import org.galeward.scada.events.EventLayout;
import org.jspecify.annotations.Nullable;

/** Guesses which column of an unknown log is which, from the headings and the first rows. */
final class LayoutGuess {
  private static final int MAX_STATUSES = 12;
  private static final String END =
      "\\b(end|off|to|until|stop|gone|bis|fin|fim)\\b|reset|clear|finish|ende|endtime|结束|复位|恢复|消除|停止";
  private static final String START =
      "start|begin|\\bon\\b|detect|from|raise|inicio|début|开始|激活|触发|发生";
  private static final String DURATION = "durat|dauer|dur.e|duraci|duraç|downtime|length|持续|时长";
  private static final Pattern TURBINE_NAME =
      Pattern.compile("(?i)(t|wt|wtg|wec|wea) ?[-_]?\\d{1,3}");

  private final FeedTable feed;
  private final List<SampledColumn> free;
  private final List<SampledColumn> times;

  LayoutGuess(FeedTable feed) {
    this.feed = feed;
    free = new ArrayList<>(SampledColumn.of(feed));
    List<SampledColumn> whole =
        free.stream()
            .filter(LayoutGuess::isTime)
            .sorted(comparing(c -> -c.values().size()))
            .toList();
    // Where dates stand alone, a column of times of day says more, and its date is found from it.
    boolean dated = whole.stream().anyMatch(c -> c.values().stream().allMatch(TimeColumn::isDate));
    times =
        Stream.concat(
                free.stream()
                    .filter(c -> dated && !c.says(DURATION) && c.mostly(TimeColumn::isClock)),
                whole.stream())
            .collect(Collectors.toCollection(ArrayList::new));
    free.removeAll(times);
  }

  private static boolean isTime(SampledColumn column) {
    // A code may look like one of Excel's serial numbers.
    return (!column.isNumeric() || column.says("time|date|start|zeit|时间|" + END))
        && !column.says(DURATION)
        && column.mostly(Times::isTime);
  }

  boolean hasTime() {
    return !times.isEmpty();
  }

  /** Returns the first values of the likeliest column of times. */
  List<String> firstTimes() {
    return times.isEmpty() ? List.of() : times.get(0).values();
  }

  /** Returns the columns that hold no times, and nothing but numbers. */
  List<String> numeric() {
    return free.stream()
        .filter(
            c -> c.values().isEmpty() || c.isNumeric() || c.mostly(v -> v.matches("-?[\\d.,' ]++")))
        .map(SampledColumn::heading)
        .toList();
  }

  /** Guesses the layout as if the table were a log. Ask only once. */
  EventLayout layout() {
    Table table = feed.table();
    String start = take(times, c -> !c.says(END), START, "");
    start = start == null ? take(times, c -> true, "") : start;
    if (start == null) {
      throw new InputException(
          table.place(table.header()),
          "no column holds the times at which events start, or signals were measured.",
          "Give a table with at least one row. " + Times.FORMS);
    }
    String end = take(times, c -> true, END);
    end =
        end == null
            ? take(free, c -> c.values().isEmpty() && c.says("time|date|时间|^end$"), END)
            : end;
    String duration =
        take(
            free,
            c ->
                c.values().isEmpty()
                    || c.mostly(
                        v ->
                            Durations.parse(v, feed.heading(table.headings().indexOf(c.heading())))
                                != null),
            DURATION);
    free.removeIf(c -> c.values().isEmpty());
    String turbine = turbine();
    String state =
        end == null && duration == null
            ? take(free, c -> AlarmStates.fill(c.heading(), c.values()), "")
            : null;
    String status =
        take(
            free,
            c ->
                !c.isNumeric() && c.distinct() <= MAX_STATUSES && !c.says("text|message|code|描述|码"),
            "status|state|estado|状态",
            "type|severity|level|kind|\\btyp\\b|tipo|类型|级别|等级");
    if (status == null) {
      status =
          take(
              free,
              c -> c.mostly(value -> value.matches("(?i)true|false")),
              "fault|error|störung|fehler|故障");
    }
    String code =
        take(
            free,
            c -> true,
            "code|c.digo|码",
            "\\b(alarm|fault|error|status|fehler) ?(no|nr|num|number|nummer)\\b|(故障|报警|告警)编?号");
    if (code == null) {
      code =
          take(
              free,
              c -> c.isNumeric() && c.distinct() < c.values().size(),
              "\\b(id|no|nr|number|alarm|event)\\b",
              "status");
    }
    String category =
        take(
            free,
            c -> true,
            "\\biec\\b",
            "categ|kateg|\\bcat\\b|class|component|system|assembly|group|部件|系统|类别|分类");
    String message =
        take(
            free,
            c -> !c.isNumeric(),
            "message|descr|text|meldung|beschreib|mensa|描述|内容|信息",
            "remark|alarm|event|fault|comment|name|故障|报警|告警|名称");
    if (message == null) {
      message = take(free, c -> c.mostly(value -> value.contains(" ")), "");
    }
    boolean logbook =
        end == null
            && duration == null
            && status == null
            && state == null
            && code == null
            && category != null;
    return new EventLayout(
        turbine, start, end, duration, code, category, status, message, state, logbook);
  }

  private @Nullable String turbine() {
    String turbine =
        take(
            free,
            // A measured value is no name, whatever its heading says.
            c ->
                !c.says("type|model|status|state|speed|power|temp|\\btyp\\b|型|状态|速|温|功率")
                    && !c.mostly(v -> v.matches("-?\\d++[.,]\\d*[1-9]\\d*+"))
                    && !c.mostly(Units::isKnown),
            "turb(in|\\b)|\\b(wtg?|wec|wea)\\b|anlage|aerogen|olienne|机组|风机|机位",
            "unit|asset|station|device|machine|设备");
    return turbine == null && FeedRows.preamble(feed.table(), "turbine").isEmpty()
        ? take(free, c -> c.mostly(TURBINE_NAME.asMatchPredicate()), "")
        : turbine;
  }

  /** Takes the first column that fits, by the first of the hints that its heading meets. */
  private static @Nullable String take(
      List<SampledColumn> columns, Predicate<SampledColumn> fits, String... hints) {
    for (String hint : hints) {
      for (int c = 0; c < columns.size(); c++) {
        if (columns.get(c).says(hint) && fits.test(columns.get(c))) {
          return columns.remove(c).heading();
        }
      }
    }
    return null;
  }
}
