package org.weftdb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weftdb.cli.text.Failure;
import org.weftdb.jdbc.WeftDataSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** The {@code weft} command. */
@Command(
    name = "weft",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Weft.Version.class,
    sortOptions = false,
    description = "An embedded, strictly serializable SQL database for the JVM.",
    subcommands = {
      ShellCommand.class,
      RunCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      DumpCommand.class,
      CheckCommand.class
    },
    footer = {
      "",
      "A URL is jdbc:weft:file:DIRECTORY or jdbc:weft:mem:NAME, then ?option=value.",
      "Exit codes: 0 done, 1 failed, 2 the command was wrong.",
      "In a checkout, ./weft bench runs the benchmarks."
    })
public final class Weft {
  final InputStream in;
  final Writer data;
  final PrintWriter out;
  final PrintWriter notes;

  private Weft(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.data = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.out = new PrintWriter(data);
    this.notes = new PrintWriter(err, true, UTF_8);
  }

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    // System.out would hide a failed write.
    System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments));
  }

  static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    Weft weft = new Weft(in, out, err);
    int status =
        new CommandLine(weft)
            .setOut(weft.out)
            .setErr(weft.notes)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(weft::report)
            .execute(arguments);
    if (weft.out.checkError() && status == 0) {
      weft.notes.println("the output cannot be written");
      return 1;
    }
    return status;
  }

  private int report(Exception thrown, CommandLine command, ParseResult parsed) throws Exception {
    out.flush();
    if (thrown instanceof SQLException error) {
      notes.println(Failure.describe(error));
    } else if (thrown instanceof IOException error) {
      notes.println(Failure.describe(error));
    } else if (thrown instanceof Failure || thrown instanceof InvalidPathException) {
      notes.println(thrown.getMessage());
    } else {
      throw thrown;
    }
    return 1;
  }

  /** Connects, making the database if there is none. */
  static Connection connect(String url) throws SQLException {
    return new WeftDataSource(url).getConnection();
  }

  /** Connects to a database that must be there already, so that a mistyped path makes nothing. */
  static Connection connectToExisting(String url) throws SQLException {
    Matcher file = Pattern.compile("jdbc:weft:file:([^?;]+).*").matcher(url);
    if (file.matches() && holdsNothing(file.group(1))) {
      throw new Failure("there is no database at " + file.group(1));
    }
    return connect(url);
  }

  private static boolean holdsNothing(String path) {
    boolean home = path.equals("~") || path.startsWith("~/");
    File directory = new File(home ? System.getProperty("user.home") + path.substring(1) : path);
    String[] files = directory.list();
    return files == null ? !directory.exists() : files.length == 0;
  }

  /** Gives the version of the driver in this jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws SQLException {
      try (Connection connection = connect("jdbc:weft:mem:")) {
        return new String[] {"Weft " + connection.getMetaData().getDriverVersion()};
      }
    }
  }
}
