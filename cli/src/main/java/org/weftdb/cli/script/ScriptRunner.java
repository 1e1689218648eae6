package org.weftdb.cli.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weftdb.cli.text.Failure;
import org.weftdb.cli.text.TextFile;
import org.weftdb.engine.DatabaseException;
import org.weftdb.engine.Session;

/** Runs statements and psql's commands on one connection, and prints what they give. */
public final class ScriptRunner {
  private static final int MOST_NESTED_FILES = 32;
  private static final Pattern DATABASE =
      Pattern.compile("(?i)(create|drop|alter|comment\\s+on)\\s+database\\s");
  private static final String HELP =
      """
      End a statement with a semicolon. It can run over several lines.
        \\d           list tables, views and sequences; \\dt, \\dv, \\ds, \\di for one kind
        \\d NAME      describe one
        \\dn          list schemas
        \\i FILE      run a script; \\ir for a path from the script that is running
        \\timing      turn the time of each statement off or on
        \\echo TEXT   print a line
        \\q           quit
      """;

  private final Connection connection;
  private final PrintWriter out;
  private final PrintWriter notes;
  private final @Nullable Charset encoding;
  private final Describer describer;
  private volatile @Nullable Statement running;
  private @Nullable String database;
  private boolean interactive;
  private boolean timing;
  private boolean quit;
  private int depth;

  /** Makes one that reads files in {@code encoding}, or without that, in what they seem to be. */
  public ScriptRunner(
      Connection connection, PrintWriter out, PrintWriter notes, @Nullable Charset encoding) {
    this.connection = connection;
    this.out = out;
    this.notes = notes;
    this.encoding = encoding;
    this.describer = new Describer(connection, out);
  }

  /** Runs a script, or for "-", {@code standardInput}. The first error ends it. */
  public void runFile(String path, InputStream standardInput) throws IOException {
    depth++;
    try (TextFile file = new TextFile(path, standardInput, encoding, notes);
        Reader text = file.reader()) {
      run(text, file.name());
    } finally {
      depth--;
    }
  }

  /** Whether a script or the user has asked to stop. */
  public boolean hasQuit() {
    return quit;
  }

  /** Has what is typed, unlike what is in files, report its count and its time. */
  void beInteractive() {
    interactive = true;
    timing = true;
  }

  /** Stops the statement that is running, from another thread. */
  void cancel() {
    try {
      Statement statement = running;
      if (statement != null) {
        statement.cancel();
        // Also ends a result that is being printed.
        statement.close();
      }
    } catch (SQLException finishedMeanwhile) {
      running = null;
    }
  }

  void run(Reader text, String file) throws IOException {
    Splitter source = new Splitter(text);
    for (Splitter.Piece piece = source.next(); piece != null && !quit; piece = source.next()) {
      try {
        if (piece.isCommand()) {
          command(piece, file);
        } else if (DATABASE.matcher(piece.text()).lookingAt() && depth > 0) {
          skip(piece, file);
        } else if (!CopyBlock.load(piece, source, file, connection)) {
          execute(piece, file);
        }
      } catch (SQLException e) {
        throw placed(e, piece, file);
      } catch (InvalidPathException e) {
        throw failure(file, piece.line(), String.valueOf(e.getMessage()));
      } finally {
        out.flush();
      }
    }
  }

  private void execute(Splitter.Piece piece, String file) throws SQLException {
    String sql = piece.text();
    long start = System.nanoTime();
    boolean typed = interactive && depth == 0;
    try (Statement statement = connection.createStatement()) {
      running = statement;
      if (executeAndWarn(statement, piece, file)) {
        ResultPrinter.print(statement.getResultSet(), out);
      } else if (typed) {
        long count = statement.getLargeUpdateCount();
        boolean change = count > 0 || sql.matches("(?is)(insert|update|delete|merge|with)\\b.*");
        out.println(change ? count + (count == 1 ? " row" : " rows") : "OK");
      }
    } finally {
      running = null;
    }
    if (timing && (typed || !interactive)) {
      out.printf(Locale.ROOT, "Time: %.1f ms%n", (System.nanoTime() - start) / 1e6);
    }
  }

  /** Prints a statement's notices before its result or its error. */
  private boolean executeAndWarn(Statement statement, Splitter.Piece piece, String file)
      throws SQLException {
    try {
      return statement.execute(piece.text());
    } finally {
      SQLWarning warning = statement.isClosed() ? null : statement.getWarnings();
      for (; warning != null; warning = warning.getNextWarning()) {
        note(piece, file, warning.toString());
      }
    }
  }

  private void command(Splitter.Piece piece, String file) throws SQLException, IOException {
    String[] words = piece.text().replaceFirst(";+$", "").split("\\s+", 2);
    String argument = words.length == 1 ? "" : words[1].replaceFirst("^'(.*)'$", "$1");
    switch (words[0].substring(1).replaceFirst("\\+$", "")) {
      case "q", "quit" -> quit = true;
      case "?", "h", "help" -> out.print(HELP);
      case "echo", "qecho" -> out.println(argument);
      case "warn" -> notes.println(argument);
      case "timing" -> timing = argument.isEmpty() ? !timing : argument.equalsIgnoreCase("on");
      case "i", "include" -> include(Path.of(argument), piece, file);
      case "ir", "include_relative" -> include(Path.of(file).resolveSibling(argument), piece, file);
      case "c", "connect" -> connect(argument, piece, file);
      case "d" -> describer.describe(argument);
      case "dt" -> describer.list(argument, "table");
      case "dv" -> describer.list(argument, "view");
      case "ds" -> describer.list(argument, "sequence");
      case "di" -> describer.list(argument, "index");
      case "dn" -> describer.schemas(argument);
      // pg_dump's guard against commands hidden in data. No command here leaves the database.
      case "restrict", "unrestrict" -> {}
      case "encoding" ->
          note(piece, file, "skipped " + piece.text() + "; --encoding says how files are read");
      case "pset", "x", "a", "t" ->
          note(piece, file, "skipped " + piece.text() + ", which only concerns psql's display");
      case "set", "unset" -> checkVariable(argument, piece, file);
      default ->
          throw failure(
              file,
              piece.line(),
              "the command " + words[0] + " is not supported; \\? lists those that are");
    }
  }

  private void include(Path path, Splitter.Piece piece, String file) {
    if (depth >= MOST_NESTED_FILES) {
      throw failure(
          file,
          piece.line(),
          "scripts include each other more than " + MOST_NESTED_FILES + " deep");
    }
    try {
      runFile(path.toString(), InputStream.nullInputStream());
    } catch (IOException e) {
      throw failure(file, piece.line(), Failure.describe(e));
    }
  }

  private void connect(String name, Splitter.Piece piece, String file) {
    if (depth == 0 || (database != null && !database.equals(name))) {
      throw failure(file, piece.line(), "\\connect cannot change the database: the URL names it");
    }
    database = name;
    skip(piece, file);
  }

  private void checkVariable(String setting, Splitter.Piece piece, String file) {
    if (!setting.matches("(ON_ERROR_STOP|QUIET|VERBOSITY|ECHO|SHOW_CONTEXT)\\b.*")) {
      throw failure(file, piece.line(), "psql's variables are not supported: " + piece.text());
    }
  }

  private void skip(Splitter.Piece piece, String file) {
    note(
        piece,
        file,
        "skipped "
            + piece.text().lines().findFirst().orElse("").replace(";", "")
            + ", since the URL names the database");
  }

  private void note(Splitter.Piece piece, String file, String message) {
    notes.println(failure(file, piece.line(), message).getMessage());
  }

  /** Turns a place within a statement into one within its file. */
  private Failure placed(SQLException error, Splitter.Piece piece, String file) {
    String message = Failure.describe(error);
    int position = positionOf(error);
    if (position == 0) {
      return failure(file, piece.line(), message);
    }
    String before = piece.text().substring(0, piece.text().offsetByCodePoints(0, position - 1));
    List<String> lines = List.of(before.split("\r\n?|\n", -1));
    int down = lines.size() - 1;
    int column = (int) lines.get(down).codePoints().count() + 1;
    String inFile = place(piece.line() + down, down == 0 ? piece.column() - 1 + column : column);
    String hint =
        message.indexOf('\u00A0') < 0 ? "" : "\n  Hint: A no-break space does not separate words.";
    return failure(
        file, piece.line() + down, message.replace(place(down + 1, column), inFile) + hint);
  }

  /** Returns where in its statement an error is, which JDBC does not tell, or else 0. */
  private int positionOf(SQLException error) {
    try {
      DatabaseException last = connection.unwrap(Session.class).lastFailure();
      return last != null && Objects.equals(last.getMessage(), error.getMessage())
          ? last.position()
          : 0;
    } catch (SQLException closed) {
      return 0;
    }
  }

  private static String place(int line, int column) {
    return "line " + line + ", column " + column;
  }

  private Failure failure(String file, int line, String message) {
    return depth == 0 ? new Failure(message) : Failure.at(file, line, message);
  }
}
