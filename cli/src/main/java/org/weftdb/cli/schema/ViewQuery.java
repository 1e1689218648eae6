package org.weftdb.cli.schema;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.weftdb.engine.SqlNames;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.parse.lex.Lexeme;
import org.weftdb.sql.parse.lex.Lexer;

/**
 * Writes a view's query so that it means today what it meant when it was written. A relation that
 * has since been renamed, moved or hidden, or has had columns renamed or added, is given its old
 * face by a {@code WITH} item.
 */
final class ViewQuery {
  private ViewQuery() {}

  /** Takes what finds the table, view or sequence of a name. */
  static String of(View view, Function<QualifiedName, @Nullable Entry> relations) {
    String query = view.query();
    StringJoiner faces = new StringJoiner(", ");
    for (View.Use use : view.uses()) {
      Entry relation = relations.apply(use.relation());
      List<String> now = relation == null ? List.of() : Column.names(relation.columns());
      boolean same =
          now.equals(use.columns())
              && use.relation().equals(meaning(use.written(), view, relations));
      if (!now.isEmpty() && !same) {
        String face = SqlNames.quote(face(use.written(), view));
        faces.add(
            "%s (%s) AS (SELECT %s FROM %s)"
                .formatted(
                    face,
                    Sql.names(use.columns()),
                    Sql.names(now.subList(0, use.columns().size())),
                    Sql.name(use.relation())));
        query = replaced(query, use.written(), face);
      }
    }
    return faces.length() == 0
        ? query
        : "WITH " + faces + "\nSELECT * FROM (" + query + ") AS written";
  }

  /** Whether each name in the view still finds its relation, and each column has its old name. */
  static boolean hasOnlyGainedColumns(
      View view, Function<QualifiedName, @Nullable Entry> relations) {
    for (View.Use use : view.uses()) {
      Entry relation = relations.apply(use.relation());
      if (relation != null
          && (!use.relation().equals(meaning(use.written(), view, relations))
              || Collections.indexOfSubList(Column.names(relation.columns()), use.columns())
                  != 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the relation that a name in the view would find today. */
  private static @Nullable QualifiedName meaning(
      QualifiedName written, View view, Function<QualifiedName, @Nullable Entry> relations) {
    for (String schema :
        written.schema().isEmpty() ? view.searchPath() : List.of(written.schema())) {
      QualifiedName name = new QualifiedName(schema, written.name());
      if (relations.apply(name) != null) {
        return name;
      }
    }
    return null;
  }

  /** An item of {@code WITH} has no schema, so it must not hide a namesake from another. */
  private static String face(QualifiedName written, View view) {
    boolean shared =
        view.uses().stream()
            .map(View.Use::written)
            .anyMatch(other -> other.name().equals(written.name()) && !other.equals(written));
    return shared && !written.schema().isEmpty()
        ? written.schema() + "." + written.name()
        : written.name();
  }

  private static String replaced(String query, QualifiedName written, String face) {
    StringBuilder text = new StringBuilder();
    Lexer lexer = new Lexer(query);
    int copied = 0;
    for (Lexeme token = lexer.next(); token != Lexeme.END; token = lexer.next()) {
      int start = lexer.start();
      int end = lexer.end();
      if (is(token, lexer, written.schema())
          && lexer.next() == Lexeme.DOT
          && is(lexer.next(), lexer, written.name())) {
        text.append(query, copied, start).append(face);
        copied = lexer.end();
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
