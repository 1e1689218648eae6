package org.weftdb.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.weftdb.cli.script.ScriptRunner;
import org.weftdb.cli.text.Failure;
import org.weftdb.engine.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run SQL scripts up to the first error, and print results.")
final class RunCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "URL", description = URL)
  String url = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A script, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin Encoding encoding = new Encoding();

  @Override
  void run(Weft weft) throws SQLException, IOException {
    for (String file : files) {
      if (!file.equals("-") && !new File(file).exists()) {
        throw new NoSuchFileException(file);
      }
    }
    try (Connection connection = Weft.connect(url)) {
      ScriptRunner runner = new ScriptRunner(connection, weft.out, weft.notes, encoding.given);
      for (int i = 0; i < files.size() && !runner.hasQuit(); i++) {
        runner.runFile(files.get(i), weft.in);
      }
      Session session = connection.unwrap(Session.class);
      if (session.isUsable() && session.isExplicit()) {
        throw new Failure(
            "the script ended without COMMIT, so its last transaction is rolled back");
      }
    }
  }
}
