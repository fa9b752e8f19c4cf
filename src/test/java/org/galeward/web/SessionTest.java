package org.galeward.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.galeward.http.Api;
import org.galeward.http.Soon;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private static final String MODES = "S,O,D\n8,4,7\n";

  @Test
  void aCookieAloneWritesNothingAndEndsWithItsToken(@TempDir Path data) throws Exception {
    try (Database database = Database.sqlite(data)) {
      Tokens tokens = new Tokens(database);
      String secret = tokens.create("engineer", TokenRole.WRITER).secret();
      try (Api api = Api.start(database)) {
        assertThat(api.get("/rules", "Accept", "text/html").header("Location"))
            .isEqualTo("/sign-in");
        assertThat(api.post("/sign-in", "token=%zz").status()).isEqualTo(401);
        api.post("/sign-in", "token=" + secret, "Origin", "http://elsewhere.example").problem(403);
        String given = api.post("/sign-in", "token=" + secret).header("Set-Cookie");
        assertThat(given)
            .containsIgnoringCase("HttpOnly")
            .contains("SameSite=Strict")
            .doesNotContain(secret);
        String cookie = given.substring(0, given.indexOf(';'));

        Api.Reply page = api.get("/rules", "Cookie", cookie);
        assertThat(page.header("Content-Security-Policy"))
            .contains("default-src 'none'")
            .doesNotContain("unsafe");
        String csrf = page.text().replaceFirst("(?s).*name=\"csrf\" content=\"(\\w+)\".*", "$1");
        api.post("/v1/assessments", MODES, "Cookie", cookie).problem(403, "current page");
        api.post("/v1/assessments", MODES, "Cookie", cookie, "X-CSRF-Token", "0".repeat(64))
            .problem(403);
        api.post("/v1/assessments", MODES, "Cookie", cookie, "X-CSRF-Token", csrf).expect(201);
        api.post("/v1/rule-bases/x/activate", "", "Cookie", cookie, "X-CSRF-Token", csrf)
            .problem(403, "admin");
        api.post("/sign-out", "csrf=x", "Cookie", cookie).problem(403);
        assertThat(
                api.get("/rules/preview?version=x", "Cookie", cookie, "Accept", "text/html").text())
            .contains("<h1>Not Found");

        tokens.revoke("engineer");
        Soon.until(() -> api.get("/rules", "Cookie", cookie).status() == 401);
        api.get("/rules", "Cookie", cookie).problem(401);
      }
    }
  }
}
