package org.galeward.input.spool;

import java.util.List;

/**
 * A row with what went into a rule base, and what came out.
 *
 * @param outputs the DEFAULT where no rule fired, and NaN where there is none
 */
public record EvaluatedRow(List<String> cells, List<Double> inputs, List<Double> outputs) {}
