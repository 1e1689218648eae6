package org.weftdb.cli;

import java.io.IOException;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import org.weftdb.cli.schema.Dump;
import org.weftdb.cli.schema.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "dump", description = "Write a script that Weft and PostgreSQL both load.")
final class DumpCommand extends Subcommand {
  @Parameters(paramLabel = "URL", description = URL)
  String url = "";

  @Mixin Output output = new Output();

  @Override
  void run(Weft weft) throws SQLException, IOException {
    try (Connection connection = Weft.connectToExisting(url)) {
      output.write(weft, out -> new Dump(Snapshot.of(connection), out, weft.notes).write());
    }
  }
}
