package org.galeward.http;

import io.micronaut.http.HttpRequest;
import java.util.EnumMap;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.worksheet.Experts;
import org.galeward.input.worksheet.Scale;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.service.Paging;

/** Reads the query parameters that several routes share. */
public final class Queries {
  static final int PAGE = 100;

  private Queries() {}

  static Paging paging(HttpRequest<?> request, int usualLimit) {
    String limit = request.getParameters().get("limit");
    if (limit != null && !limit.matches("[0-9]{1,9}")) {
      throw new InputException(
          "limit",
          Text.quote(limit) + " is not a whole number.",
          "Give one from 1 to " + Paging.MAX + ".");
    }
    return new Paging(
        request.getParameters().get("cursor"),
        limit == null ? usualLimit : Integer.parseInt(limit));
  }

  static boolean flag(HttpRequest<?> request, String name) {
    String value = request.getParameters().get(name);
    if (value != null && !value.matches("|true|false")) {
      throw new InputException(
          name, "the value is " + Text.quote(value) + ".", "Give true or false.");
    }
    return value != null && !value.equals("false");
  }

  public static WorksheetOptions worksheet(HttpRequest<?> request) {
    QueryWords.allowOnly(request, "sheet", "column", "scale", "fillDown", "skipInvalid");
    Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
    for (String column : request.getParameters().getAll("column")) {
      int split = column.indexOf('=');
      if (split < 0) {
        throw new InputException(
            "column", Text.quote(column) + " has no equals sign.", "Write it as severity=NAME.");
      }
      columns.put(ColumnRole.named(column.substring(0, split)), column.substring(split + 1));
    }
    String scale = request.getParameters().get("scale");
    return new WorksheetOptions(
        request.getParameters().get("sheet"),
        columns,
        scale == null ? null : Scale.parse(scale),
        flag(request, "fillDown"),
        flag(request, "skipInvalid"),
        Experts.EQUAL,
        note -> {},
        warning -> {});
  }
}
