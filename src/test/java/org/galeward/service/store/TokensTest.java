package org.galeward.service.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TokensTest {
  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#both")
  void findsATokenByItsSecretUntilItIsRevoked(Supplier<Database> store) {
    try (Database database = store.get()) {
      Tokens tokens = new Tokens(database);
      assertThat(tokens.snapshot().required()).isFalse();

      Tokens.Issued issued = tokens.create("scada", TokenRole.WRITER);
      Tokens.Snapshot before = tokens.snapshot();
      assertThat(issued.secret()).matches("galeward_[0-9a-f]{64}");
      assertThat(before.find(issued.secret())).contains(issued.token());
      assertThat(before.byId(issued.token().id())).contains(issued.token());
      assertThat(before.find(issued.secret() + "0")).isEmpty();
      String stored =
          database.read(h -> h.select("SELECT * FROM token").mapToMap().list().toString());
      assertThat(stored + issued).contains("scada").doesNotContain(issued.secret().substring(9));

      Tokens.Token revoked = tokens.revoke("scada");
      Tokens.Snapshot after = tokens.snapshot();
      assertThat(after.required()).isTrue();
      assertThat(after.find(issued.secret())).isEmpty();
      assertThat(after.byId(revoked.id())).isEmpty();
      assertThat(tokens.revoke(revoked.id())).isEqualTo(revoked);
      assertThat(tokens.list()).containsExactly(revoked);
    }
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#both")
  void aNameBelongsToOneLiveToken(Supplier<Database> store) {
    try (Database database = store.get()) {
      Tokens tokens = new Tokens(database);
      tokens.create("Søren", TokenRole.READER);
      assertThatThrownBy(() -> tokens.create("Søren", TokenRole.ADMIN))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("exists");
      tokens.revoke("Søren");
      String second = tokens.create("Søren", TokenRole.ADMIN).token().id();
      assertThat(tokens.revoke("Søren").id()).isEqualTo(second);
    }
  }
}
