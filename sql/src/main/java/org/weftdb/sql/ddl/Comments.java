package org.weftdb.sql.ddl;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.EnumType;
import org.weftdb.sql.catalog.IndexName;
import org.weftdb.sql.catalog.Procedure;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.Sequence;
import org.weftdb.sql.catalog.Table;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.parse.ast.Ddl;

/** {@code COMMENT ON}. */
final class Comments {
  private final Editor editor;

  Comments(Editor editor) {
    this.editor = editor;
  }

  void onEntry(Ddl.Comment comment) {
    editor.catalog.put(
        commented(
            requireNonNull(editor.findExactly(comment.kind(), comment.name(), false)),
            comment.text()));
  }

  void onColumn(Ddl.CommentOnColumn comment) {
    UnaryOperator<Column> change =
        column ->
            column.name().equals(comment.column()) ? column.withComment(comment.text()) : column;
    if (editor.find(Ddl.Kind.TABLE, comment.table(), false) instanceof View view
        && Column.find(view.columns(), comment.column()) >= 0) {
      editor.catalog.put(view.withColumns(Editor.mapped(view.columns(), change)));
    } else {
      editor.catalog.put(
          TableAlteration.changed(editor.table(comment.table()), comment.column(), change));
    }
  }

  /** No view shows a constraint's comment, so there is nothing to keep. */
  void onConstraint(Ddl.CommentOnConstraint comment) {
    TableAlteration.constraint(editor.table(comment.table()), comment.constraint());
  }

  private static Entry commented(Entry entry, @Nullable String text) {
    if (entry instanceof Table table) {
      return table.withComment(text);
    } else if (entry instanceof View view) {
      return view.withComment(text);
    } else if (entry instanceof Sequence sequence) {
      return sequence.withComment(text);
    } else if (entry instanceof IndexName index) {
      return new IndexName(index.name(), index.table(), text);
    } else if (entry instanceof Procedure procedure) {
      return new Procedure(procedure.name(), procedure.parameters(), procedure.body(), text);
    }
    return entry instanceof EnumType type
        ? new EnumType(type.labels(), text)
        : new Schema(entry.name(), text);
  }
}
