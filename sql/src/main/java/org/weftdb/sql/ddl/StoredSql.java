package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.weftdb.sql.catalog.Check;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.function.RelationNames;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.parse.Parser;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/** Changes names in the expressions that a table keeps as text, a token at a time. */
final class StoredSql {
  private record Word(Lexeme kind, int start, int end, String value) {
    boolean isName(String name) {
      return (kind == Lexeme.WORD || kind == Lexeme.QUOTED_NAME) && value.equals(name);
    }
  }

  private StoredSql() {}

  /** Applies a change, given the column that owns it or "" and the text, to each expression. */
  static Table change(Table table, BinaryOperator<String> change) {
    return table
        .withColumns(
            Editor.mapped(
                table.columns(),
                column ->
                    column.expression() == null
                        ? column
                        : column.withValue(
                            column.generation(), change.apply(column.name(), column.expression()))))
        .withChecks(
            Editor.mapped(
                table.checks(),
                check -> new Check(check.name(), change.apply("", check.condition()))))
        .withIndexes(
            Editor.mapped(
                table.indexes(),
                index ->
                    index
                        .withParts(
                            Editor.mapped(
                                index.parts(),
                                part ->
                                    part.isExpression()
                                        ? part.withText(change.apply("", part.text()))
                                        : part))
                        .withPredicate(
                            index.predicate() == null
                                ? null
                                : change.apply("", index.predicate()))));
  }

  /** Whether any of a table's expressions may hold a name, be it in a string as a sequence's is. */
  static boolean mentions(Table table, String name) {
    StringBuilder all = new StringBuilder();
    change(
        table,
        (owner, sql) -> {
          all.append(sql).append(' ');
          return sql;
        });
    return folded(all.toString()).contains(folded(name));
  }

  private static String folded(String text) {
    return text.toLowerCase(Locale.ROOT).replace("'", "").replace("\"", "");
  }

  private static List<Word> words(String sql) {
    List<Word> words = new ArrayList<>();
    Lexer lexer = new Lexer(sql);
    for (Lexeme kind = lexer.next(); kind != Lexeme.END; kind = lexer.next()) {
      words.add(
          new Word(
              kind,
              lexer.start(),
              lexer.end(),
              kind == Lexeme.WORD || kind == Lexeme.QUOTED_NAME
                  ? lexer.name()
                  : kind == Lexeme.STRING ? lexer.string() : lexer.image()));
    }
    return words;
  }

  private static String replace(
      String sql, List<Word> words, IntPredicate chosen, String replacement) {
    StringBuilder out = new StringBuilder(sql);
    for (int i = words.size() - 1; i >= 0; i--) {
      if (chosen.test(i)) {
        out.replace(words.get(i).start, words.get(i).end, replacement);
      }
    }
    return out.toString();
  }

  private static boolean isType(List<Word> words, int i) {
    return i > 0
        && (words.get(i - 1).isName("as")
            || (words.get(i - 1).kind != Lexeme.STRING && words.get(i - 1).value.equals("::")));
  }

  private static boolean isBefore(List<Word> words, int i, Lexeme kind) {
    return i + 1 < words.size() && words.get(i + 1).kind == kind;
  }

  /** A word that could not stand in quotes, as in {@code AT TIME ZONE}, is no column. */
  static String renameColumn(String sql, String from, String to) {
    List<Word> words = words(sql);
    return replace(
        sql,
        words,
        i ->
            words.get(i).isName(from)
                && !isType(words, i)
                && !(i > 1 && words.get(i - 2).isName("extract"))
                && !isBefore(words, i, Lexeme.LEFT_PARENTHESIS)
                && !isBefore(words, i, Lexeme.DOT)
                && !isBefore(words, i, Lexeme.STRING)
                && parses(replace(sql, words, only -> only == i, "\"name\"")),
        Identifiers.quote(to));
  }

  private static boolean parses(String sql) {
    try {
      Parser.expression(sql);
      return true;
    } catch (SqlError e) {
      return false;
    }
  }

  static String renameTable(String sql, String from, String to) {
    List<Word> words = words(sql);
    return replace(
        sql,
        words,
        i -> words.get(i).isName(from) && !isType(words, i) && isBefore(words, i, Lexeme.DOT),
        Identifiers.quote(to));
  }

  static String renameType(String sql, String from, QualifiedName to) {
    List<Word> words = words(sql);
    String bare =
        replace(
            sql,
            words,
            i -> words.get(i).isName(from) && isType(words, i),
            RelationNames.write(to, to.schema().equals(Schema.PUBLIC)));
    List<Word> rest = words(bare);
    return replace(
        bare,
        rest,
        i ->
            i > 1
                && rest.get(i).isName(from)
                && rest.get(i - 1).kind == Lexeme.DOT
                && isType(rest, i - 2),
        Identifiers.quote(to.name()));
  }

  /** Replaces each string for which the text with just that one replaced meets a test. */
  static String replaceString(String sql, String from, String to, Predicate<String> test) {
    List<Word> words = words(sql);
    String quoted = "'" + to.replace("'", "''") + "'";
    return replace(
        sql,
        words,
        i ->
            words.get(i).kind == Lexeme.STRING
                && words.get(i).value.equals(from)
                && test.test(replace(sql, words, only -> only == i, quoted)),
        quoted);
  }
}
