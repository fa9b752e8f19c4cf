package org.galeward.input.table;

import org.galeward.input.source.Source;

/**
 * Where in a workbook a table lies.
 *
 * @param sheet its index among the worksheets
 * @param headerLine the last row of its header, from 1
 */
public record WorkbookOrigin(Source source, int sheet, String sheetName, long headerLine) {}
