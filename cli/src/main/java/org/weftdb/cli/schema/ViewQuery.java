package org.weftdb.cli.schema;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.parse.Identifiers;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/**
 * Writes a view's query so that it means today what it meant when it was written. A relation that
 * has since been renamed, or has had columns renamed or added, is given its old face by a {@code
 * WITH} item.
 */
final class ViewQuery {
  private ViewQuery() {}

  static String of(View view, Function<QualifiedName, List<Column>> columnsOf) {
    String query = view.query();
    StringJoiner faces = new StringJoiner(", ");
    for (View.Use use : view.uses()) {
      List<String> now = Column.names(columnsOf.apply(use.relation()));
      if (!now.isEmpty() && hasChanged(use, now)) {
        faces.add(
            "%s (%s) AS (SELECT %s FROM %s)"
                .formatted(
                    Identifiers.quote(use.written().name()),
                    Sql.names(use.columns()),
                    Sql.names(now.subList(0, use.columns().size())),
                    Sql.name(use.relation())));
        query = withoutSchema(query, use.written());
      }
    }
    return faces.length() == 0
        ? query
        : "WITH " + faces + "\nSELECT * FROM (" + query + ") AS written";
  }

  private static boolean hasChanged(View.Use use, List<String> columns) {
    QualifiedName written = use.written();
    return !written.name().equals(use.relation().name())
        || !(written.schema().isEmpty() || written.schema().equals(use.relation().schema()))
        || !columns.equals(use.columns());
  }

  private static String withoutSchema(String query, QualifiedName written) {
    StringBuilder text = new StringBuilder();
    Lexer lexer = new Lexer(query);
    int copied = 0;
    for (Lexeme token = lexer.next(); token != Lexeme.END; token = lexer.next()) {
      int start = lexer.start();
      int end = lexer.end();
      if (is(token, lexer, written.schema())
          && lexer.next() == Lexeme.DOT
          && is(lexer.next(), lexer, written.name())) {
        text.append(query, copied, start);
        copied = lexer.start();
      } else {
        lexer.seek(end);
      }
    }
    return text.append(query, copied, query.length()).toString();
  }

  private static boolean is(Lexeme token, Lexer lexer, String name) {
    return (token == Lexeme.WORD || token == Lexeme.QUOTED_NAME) && lexer.name().equals(name);
  }
}
