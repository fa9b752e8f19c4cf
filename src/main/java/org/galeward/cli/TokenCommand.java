package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.service.Scope;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "token",
    description = "Create, list and revoke the service's API tokens.",
    subcommands = {TokenCommand.Create.class, TokenCommand.Show.class, TokenCommand.Revoke.class},
    footer = "  galeward token create scada --role writer")
final class TokenCommand extends Subcommand {
  @Command(
      name = "create",
      description =
          "Create a token, and print its secret once. From then on the service asks for tokens.",
      footer = "  galeward token create scada --role writer")
  static final class Create extends Subcommand {
    @Parameters(
        arity = "0..1",
        paramLabel = "NAME",
        description = "Who will use it, as the history will name them.")
    @Nullable String name;

    @Option(names = "--name", paramLabel = "NAME", description = "The same as NAME.")
    @Nullable String nameOption;

    @Option(
        names = "--role",
        required = true,
        paramLabel = "ROLE",
        description = "One of ${COMPLETION-CANDIDATES}.")
    TokenRole role;

    @Option(
        names = {"--farm", "--farms"},
        paramLabel = "NAME",
        split = ",",
        description =
            "Let it see and change only this farm. It may be repeated. The default is every farm.")
    @Nullable List<String> farms;

    @Mixin StoreOptions store;

    @Override
    int run(Terminal terminal) throws IOException {
      String chosen = oneOf("the token's name", "NAME", name, "--name NAME", nameOption);
      Tokens.requireName(chosen);
      List<String> only =
          farms == null ? null : farms.stream().map(Scope::requireName).distinct().toList();
      if (only != null && only.isEmpty()) {
        throw new InputException("--farm", "it names no farm.", "Name one, or leave it out.");
      }
      if (store.url() == null && !Files.exists(store.folder())) {
        terminal.note(
            "Starting a new store in " + store.folder() + ". Serve with the same --data.");
      }
      try (Database database = store.open()) {
        Tokens tokens = new Tokens(database);
        Tokens.Issued issued = tokens.create(chosen, role, only);
        try {
          terminal.out().write((issued.secret() + "\n").getBytes(UTF_8));
          terminal.out().flush();
        } catch (IOException e) {
          // Nobody has the secret, so the name is set free for another try.
          tokens.revoke(issued.token().id());
          throw e;
        }
        terminal.note(
            "Created "
                + describe(issued.token(), database)
                + ". Its secret cannot be shown again.");
      }
      return DONE;
    }
  }

  @Command(
      name = "list",
      description = "List the tokens, without their secrets.",
      footer = "  galeward token list --format json")
  static final class Show extends Subcommand {
    @Mixin StoreOptions store;
    @Mixin OutputOptions output;

    @Override
    int run(Terminal terminal) throws IOException {
      try (Database database = store.openExisting()) {
        output.write(new TokensReport(new Tokens(database).list()), terminal);
      }
      return DONE;
    }
  }

  @Command(
      name = "revoke",
      description = "Revoke a token for good.",
      footer = "  galeward token revoke scada")
  static final class Revoke extends Subcommand {
    @Parameters(paramLabel = "TOKEN", description = "Its id or its name.")
    String token;

    @Mixin StoreOptions store;

    @Override
    int run(Terminal terminal) {
      try (Database database = store.openExisting()) {
        terminal.note("Revoked " + describe(new Tokens(database).revoke(token), database) + ".");
      }
      return DONE;
    }
  }

  private static String describe(Tokens.Token token, Database database) {
    return "the "
        + token.access()
        + " token \""
        + token.name()
        + "\" (id "
        + token.id()
        + ") in the store at "
        + database.place();
  }
}
