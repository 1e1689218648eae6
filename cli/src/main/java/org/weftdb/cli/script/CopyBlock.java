package org.weftdb.cli.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weftdb.cli.text.Failure;
import org.weftdb.engine.Session;

/** Loads the rows that follow {@code COPY … FROM stdin}, in PostgreSQL's text format. */
final class CopyBlock {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?is)copy\\s+((?:\"[^\"]*\"|[^\\s(\"])+)\\s*(\\(.*?\\))?\\s*from\\s+stdin\\b\\s*(.*?)\\s*;?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|.)");
  private static final String END = "\\.";

  private final Connection connection;
  private final Splitter source;
  private final String file;
  private int line;

  private CopyBlock(Connection connection, Splitter source, String file, int line) {
    this.connection = connection;
    this.source = source;
    this.file = file;
    this.line = line;
  }

  /** Loads all of a block's rows or none. Returns false if the statement does not start one. */
  static boolean load(Splitter.Piece statement, Splitter source, String file, Connection connection)
      throws IOException {
    Matcher head = HEAD.matcher(statement.text());
    if (!head.matches()) {
      return false;
    }
    CopyBlock block = new CopyBlock(connection, source, file, statement.line());
    if (!head.group(3).isEmpty()) {
      throw block.failure("COPY with options is not supported; weft import reads CSV");
    }
    try (Statement control = connection.createStatement()) {
      boolean inBlock = connection.unwrap(Session.class).isExplicit();
      control.execute(inBlock ? "SAVEPOINT weft_copy" : "BEGIN");
      try {
        block.insert(head.group(1), Objects.toString(head.group(2), ""));
      } catch (SQLException | IOException | RuntimeException e) {
        control.execute(inBlock ? "ROLLBACK TO weft_copy" : "ROLLBACK");
        throw e;
      }
      control.execute(inBlock ? "RELEASE weft_copy" : "COMMIT");
    } catch (SQLException e) {
      throw block.failure(Failure.describe(e));
    }
    return true;
  }

  private void insert(String table, String columns) throws SQLException, IOException {
    int width;
    String list = columns.isEmpty() ? "*" : columns.substring(1, columns.length() - 1);
    try (PreparedStatement probe =
        connection.prepareStatement("SELECT " + list + " FROM " + table)) {
      width = probe.getMetaData().getColumnCount();
    }
    String sql =
        "INSERT INTO %s %s OVERRIDING SYSTEM VALUE VALUES (%s)"
            .formatted(table, columns, String.join(", ", Collections.nCopies(width, "?")));
    try (PreparedStatement insert = connection.prepareStatement(sql)) {
      source.readLine();
      for (String row = nextRow(); !row.stripTrailing().equals(END); row = nextRow()) {
        String[] fields = row.split("\t", -1);
        if (fields.length == width) {
          for (int i = 0; i < width; i++) {
            insert.setString(i + 1, fields[i].equals("\\N") ? null : unescape(fields[i]));
          }
          insert.executeUpdate();
        } else if (!row.isEmpty()) {
          throw failure(
              "expected " + width + " values between tabs, but there are " + fields.length);
        }
      }
    }
  }

  private String nextRow() throws IOException {
    line = source.line();
    String row = source.readLine();
    if (row == null) {
      throw failure("the rows of COPY do not end with \\. on a line; is the file cut short?");
    }
    // A carriage return in a value is always escaped, so this one is part of the line's end.
    return row.endsWith("\r") ? row.substring(0, row.length() - 1) : row;
  }

  private String unescape(String field) {
    if (field.indexOf('\\') < 0) {
      return field;
    }
    // Numeric escapes are bytes, so the field is taken apart as bytes too.
    String bytes = new String(field.getBytes(UTF_8), StandardCharsets.ISO_8859_1);
    String plain =
        ESCAPE
            .matcher(bytes)
            .replaceAll(
                escape -> Matcher.quoteReplacement(String.valueOf(meaning(escape.group(1)))));
    try {
      return UTF_8.newDecoder().decode(StandardCharsets.ISO_8859_1.encode(plain)).toString();
    } catch (CharacterCodingException e) {
      throw failure("the escapes in \"" + field + "\" are not UTF-8");
    }
  }

  private static char meaning(String escape) {
    char first = escape.charAt(0);
    if (first >= '0' && first <= '7') {
      return (char) (Integer.parseInt(escape, 8) & 0xFF);
    }
    if (escape.length() > 1) {
      return (char) Integer.parseInt(escape.substring(1), 16);
    }
    int named = "bfnrtv".indexOf(first);
    return named < 0 ? first : "\b\f\n\r\t\013".charAt(named);
  }

  private Failure failure(String message) {
    return Failure.at(file, line, message);
  }
}
