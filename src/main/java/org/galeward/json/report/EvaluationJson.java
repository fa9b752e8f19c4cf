package org.galeward.json.report;

import java.util.List;
import java.util.Map;

/**
 * A user's rows under their own headings. The inputs and outputs are numbers, and the rest text.
 */
public record EvaluationJson(List<Map<String, Object>> rows) {}
