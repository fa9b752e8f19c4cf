package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/**
 * Ends an upgrade by making all text in Galeward's tables sort by code point, in the same
 * transaction. So neither a script nor a query names a collation, and both databases give one
 * order.
 */
final class TextOrder implements Callback {
  private static final Pattern TABLE =
      Pattern.compile("(?i)(?:CREATE\\s+TABLE|RENAME\\s+TO)\\s+(\\w+)");

  private final SqlDialect dialect;
  private final List<String> scripts = new ArrayList<>();
  private String last = "";

  TextOrder(SqlDialect dialect) {
    this.dialect = dialect;
  }

  /** Notes the next script, whether or not it has been applied. */
  void expect(MigrationInfo format, String resource) {
    scripts.add(resource);
    last = format.getScript();
  }

  @Override
  public boolean supports(Event event, Context context) {
    return event == Event.AFTER_EACH_MIGRATE;
  }

  @Override
  public boolean canHandleInTransaction(Event event, Context context) {
    return true;
  }

  @Override
  public void handle(Event event, Context context) {
    if (context.getMigrationInfo().getScript().equals(last)) {
      try {
        dialect.orderTextByCodePoint(context.getConnection(), tables());
      } catch (SQLException | IOException e) {
        throw new FlywayException(e);
      }
    }
  }

  /** The scripts tell our tables from any that the operator keeps beside them. */
  private Set<String> tables() throws IOException {
    Set<String> tables = new HashSet<>();
    for (String script : scripts) {
      try (InputStream in =
          requireNonNull(TextOrder.class.getResourceAsStream("/" + script), script)) {
        TABLE
            .matcher(new String(in.readAllBytes(), UTF_8))
            .results()
            .forEach(table -> tables.add(table.group(1)));
      }
    }
    return tables;
  }

  @Override
  public String getCallbackName() {
    return "text order";
  }
}
