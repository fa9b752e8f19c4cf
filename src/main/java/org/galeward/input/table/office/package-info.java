/**
 * Workbooks and Word documents.
 *
 * <p>POI reads the binary .xls. The zipped formats are read by our own streaming code, since POI
 * and SODS hold a whole document on the heap, where a small file can inflate or repeat its rows
 * without bound.
 */
@NullMarked
package org.galeward.input.table.office;

import org.jspecify.annotations.NullMarked;
