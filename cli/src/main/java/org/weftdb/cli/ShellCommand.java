package org.weftdb.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.weftdb.cli.script.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "shell", description = "Type SQL at a prompt.")
final class ShellCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "URL",
      description = "The database. Default: an empty one in memory.")
  String url = "jdbc:weft:mem:";

  @Override
  void run(Weft weft) throws SQLException, IOException {
    if (!isTerminal()) {
      RunCommand piped = new RunCommand();
      piped.url = url;
      piped.files.add("-");
      piped.run(weft);
      return;
    }
    try (Connection connection = Weft.connect(url);
        Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      new Shell(connection, terminal, Path.of(System.getProperty("user.home"), ".weft_history"))
          .run();
    }
  }

  /** From Java 22 to 24 there is a console even without a terminal, and it has to be asked. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
