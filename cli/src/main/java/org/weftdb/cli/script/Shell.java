package org.weftdb.cli.script;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.weftdb.cli.text.Failure;
import org.weftdb.engine.Session;

/** A prompt, with JLine's editing, history and completion. */
public final class Shell {
  private static final Map<String, String> WORDS =
      Map.of("help", "\\?", "quit", "\\q", "exit", "\\q");

  private final Connection connection;
  private final Terminal terminal;
  private final ScriptRunner runner;
  private final LineReader reader;

  /** Makes one that keeps what is typed in a file. */
  public Shell(Connection connection, Terminal terminal, Path history) {
    this.connection = connection;
    this.terminal = terminal;
    runner = new ScriptRunner(connection, terminal.writer(), terminal.writer(), null);
    runner.beInteractive();
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new WholeStatements())
            .completer(new StringsCompleter(this::names))
            .variable(LineReader.HISTORY_FILE, history)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P.> ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  /** Reads and runs until the user quits. */
  public void run() throws IOException, SQLException {
    DatabaseMetaData database = connection.getMetaData();
    Session session = connection.unwrap(Session.class);
    terminal
        .writer()
        .printf(
            "Weft %s on %s%nType \\? for help, \\q to quit.%n",
            database.getDatabaseProductVersion(), database.getURL());
    terminal.handle(Terminal.Signal.INT, signal -> runner.cancel());
    while (!runner.hasQuit() && session.isUsable()) {
      try {
        runner.run(
            new StringReader(
                asCommand(reader.readLine(session.isExplicit() ? "weft*> " : "weft> "))),
            "");
      } catch (Failure e) {
        terminal.writer().println(e.getMessage());
      } catch (UserInterruptException e) {
        terminal.writer().println(e.getPartialLine().isEmpty() ? "Type \\q to quit." : "");
      } catch (EndOfFileException e) {
        break;
      }
    }
    if (session.isUsable() && session.isExplicit()) {
      terminal.writer().println("The open transaction is rolled back.");
    }
    terminal.flush();
  }

  private static String asCommand(String typed) {
    return WORDS.getOrDefault(typed.strip().replaceFirst(";$", "").toLowerCase(Locale.ROOT), typed);
  }

  private Collection<String> names() {
    Set<String> names = new TreeSet<>();
    try (ResultSet columns = connection.getMetaData().getColumns(null, null, null, null)) {
      while (columns.next()) {
        names.add(columns.getString("TABLE_NAME"));
        names.add(columns.getString("COLUMN_NAME"));
      }
      return names;
    } catch (SQLException abortedTransaction) {
      return List.of();
    }
  }

  /** Has Enter start another line until the last statement has its semicolon. */
  private static final class WholeStatements implements Parser {
    private final DefaultParser words =
        new DefaultParser().escapeChars(null).quoteChars(new char[0]);

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && !isComplete(asCommand(line))) {
        throw new EOFError(-1, -1, "the statement has no semicolon yet");
      }
      return words.parse(line, cursor, context);
    }

    @Override
    public boolean isEscapeChar(char c) {
      return false;
    }

    private static boolean isComplete(String text) {
      try {
        Splitter splitter = new Splitter(new StringReader(text));
        boolean complete = true;
        for (Splitter.Piece piece = splitter.next(); piece != null; piece = splitter.next()) {
          complete = piece.complete();
        }
        return complete;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
