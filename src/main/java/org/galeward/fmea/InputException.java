package org.galeward.fmea;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Input that cannot be used. The message lists every problem on a line of its own. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(String place, String cause, String fix) {
    this(List.of(new Problem(place, cause, fix)));
  }

  public InputException(String place, String cause, Fix fix) {
    this(List.of(new Problem(place, cause, fix)));
  }

  public InputException(Setting setting, String cause, Fix fix) {
    this(List.of(new Problem(setting, cause, fix)));
  }

  public List<Problem> problems() {
    return problems;
  }

  /** Returns the same problems, with this place on those that had none. */
  public InputException at(String place) {
    return new InputException(problems.stream().map(problem -> problem.at(place)).toList());
  }
}
