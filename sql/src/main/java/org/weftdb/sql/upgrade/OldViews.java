package org.weftdb.sql.upgrade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weftdb.sql.bind.DefinitionBinder;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.BoundStatement;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.FieldReader;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.View;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.parse.Parser;

/**
 * Upgrades views. Beside its text, an old view lists each relation that it names: the name as it
 * was written, the relation's name now, and what the text calls the relation's first columns.
 */
final class OldViews {
  private record Use(QualifiedName written, QualifiedName relation, List<String> columns) {}

  private record OldView(String text, List<String> searchPath, List<Use> uses) {}

  private final CatalogUpgrade upgrade;
  private final Catalog catalog;
  private final Map<Integer, OldView> waiting = new LinkedHashMap<>();

  OldViews(CatalogUpgrade upgrade) {
    this.upgrade = upgrade;
    this.catalog = upgrade.catalog;
  }

  /** Enters a view with its columns, for others to name, and keeps its text for later. */
  void declare(QualifiedName name, FieldReader in) {
    int id = upgrade.relation(name);
    List<Column> columns = OldTables.plainColumns(in, upgrade);
    waiting.put(
        id,
        new OldView(
            in.text(),
            in.listOf(String.class),
            in.list(
                use ->
                    new Use(
                        CatalogUpgrade.name(use.inner()),
                        CatalogUpgrade.name(use.inner()),
                        use.listOf(String.class)))));
    catalog.put(new View(id, name, columns, BoundQuery.of(List.of()), in.optionalText()));
  }

  void bind() {
    while (!waiting.isEmpty()) {
      bind(waiting.keySet().iterator().next());
    }
  }

  /**
   * Binds a view after those that it reads, since binding may correct the types of their columns.
   */
  private void bind(int id) {
    OldView old = waiting.remove(id);
    if (old == null) {
      return;
    }
    Map<QualifiedName, DefinitionBinder.OldName> names = new HashMap<>();
    for (Use use : old.uses) {
      int relation = upgrade.relation(use.relation);
      bind(relation);
      names.put(use.written, new DefinitionBinder.OldName(catalog.entry(relation), use.columns));
    }
    View view = (View) catalog.entry(id);
    BoundQuery query;
    try {
      query =
          DefinitionBinder.forUpgrade(upgrade.environment, old.searchPath)
              .view(Parser.query(old.text), names);
    } catch (SqlError e) {
      upgrade.noteUnbound("the view " + view.name(), e);
      query =
          BoundQuery.of(
              view.columns().stream()
                  .map(
                      column ->
                          new BoundStatement.Output(
                              column.name(), CatalogUpgrade.unbound(old.text, column.type(), e)))
                  .toList());
    }

    List<Column> columns = new ArrayList<>();
    for (Column column : view.columns()) {
      columns.add(column.withType(query.outputs().get(columns.size()).value().type()));
    }
    catalog.put(new View(id, view.name(), columns, query, view.comment()));
  }
}
