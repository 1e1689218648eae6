package org.weftdb.sql.system;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.catalog.Catalog;
import org.weftdb.sql.catalog.QualifiedName;
import org.weftdb.sql.catalog.Schema;
import org.weftdb.sql.catalog.VirtualTable;

/** Finds a system view by its name. */
public final class SystemViews {
  private SystemViews() {}

  /** Returns the view that a name means, or null. {@code pg_catalog} is always searched first. */
  public static @Nullable SystemView find(
      @Nullable String schema, String name, List<String> path, Catalog catalog) {
    if (schema == null || schema.equals(Schema.BUILT_IN)) {
      for (VirtualTable table : catalog.virtualTables()) {
        if (table.name().equals(name)) {
          return new SystemView(
              new QualifiedName(Schema.BUILT_IN, name),
              table.columns(),
              environment -> table.rows());
        }
      }
      SystemView view = name.startsWith("pg_") ? PgViews.find(name) : null;
      if (view != null) {
        return view;
      }
    }
    return (schema == null ? path.contains(Schema.INFORMATION) : schema.equals(Schema.INFORMATION))
        ? InformationSchema.find(name)
        : null;
  }
}
