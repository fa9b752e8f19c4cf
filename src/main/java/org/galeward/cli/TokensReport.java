package org.galeward.cli;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.service.store.Tokens;
import org.jspecify.annotations.Nullable;

/** The API tokens, without their secrets. */
public record TokensReport(List<Tokens.Token> tokens) implements Report {
  @Override
  public void print(Page page) {
    if (tokens.isEmpty()) {
      page.line("There are no tokens.");
    } else {
      page.table(
          new Listing(List.of("Id", "Name", "Role", "Created", "Revoked"), listing().rows()));
    }
  }

  @Override
  public Map<String, Object> json() {
    return Json.object("tokens", records());
  }

  @Override
  public List<Map<String, Object>> records() {
    List<Map<String, Object>> records = List.copyOf(listing().records());
    records.forEach(record -> record.remove("revoked", ""));
    return records;
  }

  @Override
  public Listing listing() {
    return Listing.of(
        List.of("id", "name", "role", "created", "revoked"),
        tokens,
        token ->
            List.of(
                token.id(),
                token.name(),
                token.access().toString(),
                time(token.created()),
                time(token.revoked())));
  }

  private static String time(@Nullable Instant time) {
    return time == null ? "" : time.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
