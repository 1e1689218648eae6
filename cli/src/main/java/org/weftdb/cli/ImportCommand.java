package org.weftdb.cli;

import java.io.IOException;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Collectors;
import org.weftdb.cli.csv.CsvImport;
import org.weftdb.cli.csv.CsvOptions;
import org.weftdb.cli.text.Failure;
import org.weftdb.cli.text.TextFile;
import org.weftdb.cli.text.Ticker;
import org.weftdb.engine.DatabaseException;
import org.weftdb.engine.SqlNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Add a CSV file's rows to a table: all of them, or none.")
final class ImportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "URL", description = URL)
  String url = "";

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "A table that exists, as SQL names it.")
  String table = "";

  @Parameters(index = "2", paramLabel = "FILE", description = "The file, or - for standard input.")
  String file = "";

  @Mixin Encoding encoding = new Encoding();

  @Mixin CsvOptions options = new CsvOptions();

  @Override
  void run(Weft weft) throws SQLException, IOException {
    Ticker ticker = new Ticker(weft.notes, "imported");
    try (TextFile text = new TextFile(file, weft.in, encoding.given, weft.notes);
        Connection connection = Weft.connectToExisting(url)) {
      connection.setAutoCommit(false);
      new CsvImport(text, options, weft.notes).into(sqlName(), connection, ticker);
      connection.commit();
    } catch (Failure e) {
      throw new Failure(e.getMessage() + System.lineSeparator() + "Nothing was imported.");
    }
    weft.notes.println(ticker);
  }

  private String sqlName() {
    try {
      return SqlNames.parse(table).stream().map(SqlNames::quote).collect(Collectors.joining("."));
    } catch (DatabaseException notAsSqlWritesIt) {
      return SqlNames.quote(table);
    }
  }
}
