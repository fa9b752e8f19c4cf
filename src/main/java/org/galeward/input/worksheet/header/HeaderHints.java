package org.galeward.input.worksheet.header;

import java.util.Map;
import java.util.Set;

/**
 * What the user has said that bears on finding the scores.
 *
 * @param columns a heading, letter or number for each column that was chosen
 * @param assumed the scores that need no column
 * @param worded whether scores may be words
 */
public record HeaderHints(
    Map<ColumnRole, String> columns, Set<ColumnRole> assumed, boolean worded) {}
