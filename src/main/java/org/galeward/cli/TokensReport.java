package org.galeward.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.galeward.json.report.TokensJson;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.service.store.Tokens;

/** The API tokens, without their secrets. */
public record TokensReport(List<Tokens.Token> tokens) implements Report {
  @Override
  public void print(Page page) {
    if (tokens.isEmpty()) {
      page.line("There are no tokens.");
    } else {
      page.table(table(Audience.PEOPLE));
    }
  }

  @Override
  public TokensJson document() {
    return new TokensJson(records());
  }

  @Override
  public List<TokensJson.Token> records() {
    return tokens.stream().map(TokensReport::json).toList();
  }

  private static TokensJson.Token json(Tokens.Token token) {
    return new TokensJson.Token(
        token.id(),
        token.name(),
        token.access().toString(),
        token.created().truncatedTo(ChronoUnit.SECONDS),
        token.revoked() == null ? null : token.revoked().truncatedTo(ChronoUnit.SECONDS),
        token.farms());
  }

  @Override
  public Listing listing() {
    return table(Audience.PROGRAMS);
  }

  private Listing table(Audience audience) {
    return Columns.of(audience, records())
        .add("Id", "id", TokensJson.Token::id)
        .add("Name", "name", TokensJson.Token::name)
        .add("Role", "role", TokensJson.Token::role)
        .add("Created", "created", TokensJson.Token::created)
        .add("Revoked", "revoked", token -> Objects.toString(token.revoked(), ""))
        .add(
            "Farms",
            "farms",
            token -> token.farms() == null ? "" : String.join(", ", token.farms()))
        .listing();
  }
}
