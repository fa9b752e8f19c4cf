package org.galeward.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.service.store.Backup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Copy the service's SQLite store, also while the service runs.",
    footer = "  galeward backup monday.db --data galeward-data")
final class BackupCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The copy, written whole or not at all.")
  @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The same as FILE.")
  @Nullable Path output;

  @Mixin StoreOptions store;

  @Override
  int run(Terminal terminal) throws IOException {
    if (store.url() != null) {
      throw new InputException(
          "",
          "This command copies SQLite stores, and --database or GALEWARD_DATABASE names PostgreSQL.",
          "Use pg_dump --format=custom --file=FILE DATABASE.");
    }
    Path target = oneOf("the file to write", "FILE", file, "-o FILE", output);
    long bytes = Backup.write(store.folder(), target);
    terminal.note(
        "Copied the store at "
            + store.folder()
            + " to "
            + target
            + " ("
            + Text.count(bytes, "byte")
            + ").");
    return DONE;
  }
}
