package org.weftdb.cli;

import java.io.IOException;
import java.net.URL;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.weftdb.cli.csv.CsvExport;
import org.weftdb.cli.csv.CsvOptions;
import org.weftdb.cli.text.Ticker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a query's rows as CSV.")
final class ExportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "URL", description = URL)
  String url = "";

  @Parameters(
      index = "1",
      paramLabel = "QUERY",
      description = "Such as 'TABLE orders'. It cannot change anything.")
  String query = "";

  @Mixin Output output = new Output();

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = CsvOptions.Delimiter.class,
      description = "What separates values, or the word tab. Default: a comma.")
  Character delimiter = ',';

  @Option(
      names = "--raw",
      description =
          "Put no apostrophe before text that starts with = + - or @, although a spreadsheet will run it.")
  boolean raw;

  @Override
  void run(Weft weft) throws SQLException, IOException {
    Ticker ticker = new Ticker(weft.notes, "exported");
    try (Connection connection = Weft.connectToExisting(url);
        Statement statement = connection.createStatement()) {
      connection.setReadOnly(true);
      ResultSet rows = statement.executeQuery(query);
      output.write(weft, out -> new CsvExport(delimiter, raw).write(rows, out, ticker, weft.notes));
    }
    weft.notes.println(ticker);
  }
}
