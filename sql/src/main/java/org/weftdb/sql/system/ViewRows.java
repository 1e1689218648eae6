package org.weftdb.sql.system;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.CatalogKey;
import org.weftdb.sql.catalog.Column;
import org.weftdb.sql.catalog.Entry;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.deparse.Deparser;
import org.weftdb.sql.expr.Environment;
import org.weftdb.sql.type.Type;

/** Builds the system views that list what is in the catalog. */
final class ViewRows {
  /** Adds the rows for one entry of the catalog. */
  interface Maker {
    void make(Entry entry, ViewRows out);
  }

  /** Stands for some columns that are null. */
  record Nulls(int count) {}

  final Environment environment;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  final Deparser deparser;
  private final int width;

  private ViewRows(Environment environment, int width) {
    this.environment = environment;
    this.deparser = Deparser.of(environment);
    this.width = width;
  }

  /** Makes a view whose columns, parted by spaces, are text unless a colon and a type follow. */
  static SystemView view(
      String schema, String name, CatalogKey.Space space, String heading, Maker maker) {
    List<Column> columns = new ArrayList<>();
    for (String column : heading.split(" ", -1)) {
      String[] parts = column.split(":", -1);
      columns.add(
          Column.of(
              parts[0], parts.length == 1 ? Type.TEXT : requireNonNull(Type.named(parts[1]))));
    }
    return new SystemView(
        new QualifiedName(schema, name),
        columns,
        environment -> {
          ViewRows out = new ViewRows(environment, columns.size());
          if (space == CatalogKey.Space.SCHEMA) {
            maker.make(new Schema(0, Schema.nameOf(Schema.BUILT_IN), null), out);
            maker.make(new Schema(0, Schema.nameOf(Schema.INFORMATION), null), out);
          }
          for (Entry entry : environment.catalog().list(space)) {
            maker.make(entry, out);
          }
          return out.rows;
        });
  }

  /** Adds a row. A {@link QualifiedName} stands for three columns: database, schema and name. */
  void add(@Nullable Object... values) {
    List<@Nullable Object> row = new ArrayList<>(width);
    for (Object value : values) {
      if (value instanceof QualifiedName name) {
        row.addAll(List.of(environment.databaseName(), name.schema(), name.name()));
      } else if (value instanceof Nulls nulls) {
        row.addAll(Collections.nCopies(nulls.count, null));
      } else {
        row.add(value);
      }
    }
    rows.add(Arrays.copyOf(row.toArray(), width));
  }

  String user() {
    return environment.setting("session_authorization");
  }
}
