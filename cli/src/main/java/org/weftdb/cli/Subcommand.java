package org.weftdb.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What the subcommands share. One that returns has succeeded. */
abstract class Subcommand implements Callable<Integer> {
  static final String URL = "The database, such as jdbc:weft:file:shop.";

  @ParentCommand private @Nullable Weft weft;

  abstract void run(Weft weft) throws SQLException, IOException;

  @Override
  public final Integer call() throws SQLException, IOException {
    run(requireNonNull(weft));
    return 0;
  }
}
