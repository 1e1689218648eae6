package org.weftdb.storage.file;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A database's files cannot be used. The message names the file and says why. */
public final class FileFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What is wrong. */
  public enum Kind {
    /** Another process has the database open. */
    IN_USE,
    /** The path holds something other than what was asked for. */
    FOREIGN,
    /** A later version of Weft wrote the files. */
    TOO_NEW,
    DAMAGED,
    /** The operating system refused a call. */
    FAILED
  }

  private final Kind kind;

  /** Makes one with a message for the user. */
  public FileFault(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** Returns the fault of a file whose bytes at {@code offset} are not what was written. */
  public static FileFault damaged(Path file, long offset, String what) {
    return new FileFault(
        Kind.DAMAGED,
        file + " is damaged at offset " + offset + ": " + what + ". Nothing has been changed",
        null);
  }

  /** Returns the fault of a call that failed while Weft tried to do {@code what}. */
  public static FileFault failed(String what, Throwable cause) {
    String why = cause instanceof Error ? cause.toString() : String.valueOf(cause.getMessage());
    if (cause instanceof NotDirectoryException || cause instanceof FileAlreadyExistsException) {
      return new FileFault(Kind.FOREIGN, "cannot " + what + ": " + why + " is a file", cause);
    } else if (cause instanceof AccessDeniedException) {
      why += " is read-only, or not ours to use";
    } else if (cause instanceof NoSuchFileException) {
      why += " is missing";
    }
    return new FileFault(Kind.FAILED, "cannot " + what + ": " + why, cause);
  }

  /** Returns what is wrong. */
  public Kind kind() {
    return kind;
  }
}
