package org.weftdb.sql.ddl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.compile.QueryCompiler;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.parse.ast.Ddl;

/** {@code CREATE VIEW}. */
final class ViewDdl {
  private ViewDdl() {}

  static void create(Ddl.CreateView create, CatalogEditor editor) {
    BoundQuery query = editor.binder.view(create.query(), Map.of());
    // What cannot be planned, such as views nested too deeply, is refused now.
    QueryCompiler.plan(query, editor.environment);
    QualifiedName name = editor.place(create.name());
    List<Column> columns = new ArrayList<>();
    for (BoundStatement.Output output : query.outputs()) {
      columns.add(Column.of(columns.size() + 1, output.name(), output.value().type()));
    }
    columns = TableCreation.named(columns, create.columns());
    Entry old = create.orReplace() ? editor.catalog.lock(CatalogKey.relation(name)) : null;
    if (old == null) {
      editor.claim(name, false);
      editor.catalog.put(new View(editor.catalog.newId(), name, columns, query, null));
      return;
    }
    if (!(old instanceof View)) {
      throw SqlState.WRONG_OBJECT_TYPE.error("\"" + name.name() + "\" is not a view");
    }
    for (int i = 0; i < old.columns().size(); i++) {
      Column was = old.columns().get(i);
      if (i >= columns.size()
          || !was.name().equals(columns.get(i).name())
          || !was.type().equals(columns.get(i).type())) {
        throw SqlState.INVALID_TABLE_DEFINITION.error(
            "cannot drop, rename or change the type of view column \"" + was.name() + "\"");
      }
      columns.set(i, was);
    }
    editor.catalog.put(new View(old.id(), name, columns, query, old.comment()));
  }
}
