package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weftdb.sql.bind.Binder;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;

/** Makes views, and keeps them true to the relations that they read. */
final class ViewDdl {
  private final Editor editor;

  ViewDdl(Editor editor) {
    this.editor = editor;
  }

  void create(Ddl.CreateView create) {
    QualifiedName name = editor.place(create.name());
    Binder.ViewShape shape = editor.binder.view(create.query().tree());
    List<Column> columns = TableCreation.named(shape.columns(), create.columns());
    Entry old = editor.claim(name, create.orReplace()) ? null : editor.relation(name);
    if (old != null) {
      if (!(old instanceof View view)) {
        throw SqlState.WRONG_OBJECT_TYPE.error("\"" + name.name() + "\" is not a view");
      }
      for (int i = 0; i < view.columns().size(); i++) {
        Column was = view.columns().get(i);
        if (i >= columns.size()
            || !was.name().equals(columns.get(i).name())
            || !was.type().equals(columns.get(i).type())) {
          throw SqlState.INVALID_TABLE_DEFINITION.error(
              "cannot drop, rename or change the type of view column \"" + was.name() + "\"");
        }
      }
    }
    editor.catalog.put(
        new View(
            name,
            columns,
            create.query().text(),
            editor.environment.searchPath(),
            shape.uses(),
            old == null ? null : old.comment()));
  }

  /** Returns the views that read a column of a relation. */
  List<View> reading(QualifiedName relation, int position) {
    return Editor.without(
        editor.all(View.class),
        view ->
            view.uses().stream()
                .noneMatch(
                    use ->
                        use.relation().equals(relation)
                            && position < use.columns().size()
                            && use.read().contains(use.columns().get(position))));
  }

  void dropColumn(QualifiedName relation, int position, boolean cascade, String dropped) {
    for (View view : reading(relation, position)) {
      Editor.requireCascade(cascade, dropped, "view " + view.name().name());
      new Drops(editor, true).drop(view);
    }
    changeUses(
        relation,
        use -> {
          List<String> columns = new ArrayList<>(use.columns());
          if (position < columns.size()) {
            columns.remove(position);
          }
          return new View.Use(use.written(), relation, columns, use.read());
        });
  }

  void changeUses(QualifiedName relation, UnaryOperator<View.Use> change) {
    for (View view : editor.all(View.class)) {
      if (view.dependsOn(relation)) {
        editor.catalog.put(
            view.withUses(
                Editor.mapped(
                    view.uses(),
                    use -> use.relation().equals(relation) ? change.apply(use) : use)));
      }
    }
  }
}
