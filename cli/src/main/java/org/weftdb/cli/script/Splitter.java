package org.weftdb.cli.script;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into statements and psql's commands as it arrives. It follows only as much of SQL's
 * lexical rules as says where a semicolon or a backslash counts.
 */
final class Splitter {
  private static final int END = -1;

  /**
   * A statement or a command, and where it starts.
   *
   * @param complete false if the text ended first
   */
  record Piece(String text, int line, int column, boolean complete) {
    boolean isCommand() {
      return text.startsWith("\\");
    }
  }

  private final Reader in;
  private final StringBuilder taken = new StringBuilder();
  private int ahead;
  private int line = 1;
  private int column = 1;

  Splitter(Reader in) throws IOException {
    this.in = new BufferedReader(in);
    ahead = this.in.read();
  }

  /** Returns the next piece, or null after the last. */
  @Nullable Piece next() throws IOException {
    while (ahead != END) {
      taken.setLength(0);
      int startLine = line;
      int startColumn = column;
      int first = take();
      if (first == '\\') {
        skipLine();
        return new Piece(taken.toString().strip(), startLine, startColumn, true);
      }
      boolean blank = Character.isWhitespace(first) || first == ';' || first == '\uFEFF';
      boolean comment = startsComment(first);
      if (!blank && !(comment && skipComment(first))) {
        boolean complete = !comment && statement(first);
        return new Piece(taken.toString(), startLine, startColumn, complete);
      }
    }
    return null;
  }

  /** Returns the rest of the line, as the rows after {@code COPY} are read, or null at the end. */
  @Nullable String readLine() throws IOException {
    if (ahead == END) {
      return null;
    }
    taken.setLength(0);
    skipLine();
    String text = taken.toString();
    take();
    return text;
  }

  /** Returns the number of the line that is next to be read. */
  int line() {
    return line;
  }

  /** Takes up to and with the semicolon. Returns false if there is none. */
  private boolean statement(int first) throws IOException {
    for (int c = first; c != END; c = take()) {
      if (c == ';') {
        return true;
      } else if (c == '\'' || c == '"') {
        skipQuoted(c, false);
      } else if (c == '$') {
        skipDollarQuoted();
      } else if (startsComment(c)) {
        skipComment(c);
      } else if ((c == 'e' || c == 'E') && ahead == '\'') {
        skipQuoted(take(), true);
      } else if (isWordPart(c)) {
        while (isWordPart(ahead) || ahead == '$') {
          take();
        }
      }
    }
    return false;
  }

  private void skipQuoted(int quote, boolean backslashes) throws IOException {
    for (int c = take(); c != END && (c != quote || ahead == quote); c = take()) {
      if (c == quote || (backslashes && c == '\\')) {
        take();
      }
    }
  }

  private void skipDollarQuoted() throws IOException {
    int start = taken.length() - 1;
    while (isWordPart(ahead)) {
      take();
    }
    if (ahead != '$') {
      return;
    }
    take();
    String tag = taken.substring(start);
    int body = taken.length();
    for (int c = take(); c != END; c = take()) {
      if (c == '$' && taken.indexOf(tag, Math.max(body, taken.length() - tag.length())) >= 0) {
        return;
      }
    }
  }

  private boolean startsComment(int c) {
    return (c == '-' && ahead == '-') || (c == '/' && ahead == '*');
  }

  /** Returns false if the text ends inside the comment. */
  private boolean skipComment(int first) throws IOException {
    if (first == '-') {
      skipLine();
      return true;
    }
    take();
    for (int depth = 1; depth > 0; ) {
      int c = take();
      if (c == END) {
        return false;
      }
      if ((c == '/' && ahead == '*') || (c == '*' && ahead == '/')) {
        depth += take() == '*' ? 1 : -1;
      }
    }
    return true;
  }

  private void skipLine() throws IOException {
    while (ahead != END && ahead != '\n') {
      take();
    }
  }

  private int take() throws IOException {
    int c = ahead;
    if (c != END) {
      taken.append((char) c);
      line += c == '\n' ? 1 : 0;
      column = c == '\n' ? 1 : column + 1;
      ahead = in.read();
    }
    return c;
  }

  private static boolean isWordPart(int c) {
    return c == '_' || c >= 0x80 || (c != END && Character.isLetterOrDigit(c));
  }
}
