package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.parse.ast.Ddl;

/** {@code COMMENT ON}. */
final class Comments {
  private final CatalogEditor editor;

  Comments(CatalogEditor editor) {
    this.editor = editor;
  }

  void onEntry(Ddl.Comment comment) {
    editor.catalog.put(
        requireNonNull(editor.findExactly(comment.kind(), comment.name(), false))
            .withComment(comment.text()));
  }

  void onColumn(Ddl.CommentOnColumn comment) {
    if (editor.find(Ddl.Kind.TABLE, comment.table(), false) instanceof View view
        && Column.find(view.columns(), comment.column()) >= 0) {
      editor.catalog.put(
          view.withColumns(
              CatalogEditor.mapped(
                  view.columns(),
                  column ->
                      column.name().equals(comment.column())
                          ? column.withComment(comment.text())
                          : column)));
    } else {
      Table table = editor.table(comment.table());
      editor.catalog.put(
          table.withColumn(table.column(comment.column()).withComment(comment.text())));
    }
  }

  /** No view shows a constraint's comment, so there is nothing to keep. */
  void onConstraint(Ddl.CommentOnConstraint comment) {
    TableAlteration.constraint(editor.table(comment.table()), comment.constraint());
  }
}
