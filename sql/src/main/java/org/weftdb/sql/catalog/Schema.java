package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** A namespace. */
public record Schema(int id, QualifiedName name, @Nullable String comment) implements Entry {
  /** The schema that a new database has. */
  public static final String PUBLIC = "public";

  /** The schema of the built-in functions, types and views. */
  public static final String BUILT_IN = "pg_catalog";

  /** The schema of the standard's views of the catalog. */
  public static final String INFORMATION = "information_schema";

  /** Whether a schema is one of the two that always exist and cannot be changed. */
  public static boolean isSystem(String schema) {
    return schema.equals(BUILT_IN) || schema.equals(INFORMATION);
  }

  /** Returns the name under which a schema is kept. */
  public static QualifiedName nameOf(String schema) {
    return new QualifiedName("", schema);
  }

  @Override
  public String noun() {
    return "schema";
  }

  @Override
  public Schema withName(QualifiedName name) {
    return new Schema(id, name, comment);
  }

  @Override
  public Schema withComment(@Nullable String comment) {
    return new Schema(id, name, comment);
  }
}
