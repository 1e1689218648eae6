package org.weftdb.cli.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;

/** Something went wrong that the message explains in full to the user. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one. */
  public Failure(String message) {
    super(message);
  }

  /** Makes one about a line of a file. */
  public static Failure at(String file, long line, String message) {
    return new Failure(file + ":" + line + ": " + message);
  }

  /** Words a database's error. */
  public static String describe(SQLException error) {
    return "ERROR " + error.getSQLState() + ": " + error.getMessage();
  }

  /** Words an error of the file system. */
  public static String describe(IOException error) {
    if (error instanceof NoSuchFileException) {
      return error.getMessage() + ": no such file or directory";
    }
    return error.getMessage()
        + (error instanceof AccessDeniedException ? ": permission denied" : "");
  }
}
