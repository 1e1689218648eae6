package org.weftdb.sql.session;

import java.util.Locale;
import org.weftdb.sql.parse.ast.Ddl;
import org.weftdb.sql.parse.ast.Dml;
import org.weftdb.sql.parse.ast.Query;
import org.weftdb.sql.parse.ast.Statement;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/**
 * The tags with which PostgreSQL says that a statement is complete. Most follow the statement's
 * words, which its tree does not keep: {@code RESET a} and {@code SET a TO DEFAULT} are one tree.
 */
final class CommandTags {
  private CommandTags() {}

  static String of(Statement statement, String text, long rows) {
    if (statement instanceof Query) {
      return "SELECT " + rows;
    } else if (statement instanceof Dml.Insert) {
      return "INSERT 0 " + rows;
    } else if (statement instanceof Dml.Update) {
      return "UPDATE " + rows;
    } else if (statement instanceof Dml.Delete) {
      return "DELETE " + rows;
    } else if (statement instanceof Dml.Merge) {
      return "MERGE " + rows;
    } else if (statement instanceof Ddl.CreateTableAs create) {
      return create.withData() ? "SELECT " + rows : "CREATE TABLE AS";
    } else if (statement instanceof Statement.Call) {
      return "CALL";
    }
    Lexer words = new Lexer(text);
    words.next();
    String verb = words.image().toUpperCase(Locale.ROOT);
    return switch (verb) {
      case "CREATE", "ALTER", "DROP" -> verb + kindOfObject(words);
      case "TRUNCATE", "LOCK" -> verb + " TABLE";
      case "START" -> "START TRANSACTION";
      case "END" -> "COMMIT";
      case "ABORT" -> "ROLLBACK";
      case "ANALYSE" -> "ANALYZE";
      case "DISCARD" -> "DISCARD ALL";
      default -> verb;
    };
  }

  private static String kindOfObject(Lexer words) {
    while (words.next() == Lexeme.WORD) {
      for (Ddl.Kind kind : Ddl.Kind.values()) {
        if (kind.name().equalsIgnoreCase(words.name())) {
          return " " + kind;
        }
      }
    }
    return "";
  }
}
