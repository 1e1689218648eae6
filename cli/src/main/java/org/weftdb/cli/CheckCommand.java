package org.weftdb.cli;

import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import org.weftdb.cli.schema.Audit;
import org.weftdb.cli.schema.Snapshot;
import org.weftdb.cli.text.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opening a database's files is what verifies their checksums, since all of them are read. */
@Command(name = "check", description = "Verify a database's checksums, indexes and constraints.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "URL", description = URL)
  String url = "";

  @Override
  void run(Weft weft) throws SQLException {
    try (Connection connection = Weft.connectToExisting(url)) {
      Audit audit = new Audit(Snapshot.of(connection));
      audit.problems().forEach(weft.out::println);
      if (!audit.problems().isEmpty()) {
        throw new Failure("problems: " + audit.problems().size() + " (" + audit.extent() + ")");
      }
      weft.out.println("OK (" + audit.extent() + ")");
    }
  }
}
