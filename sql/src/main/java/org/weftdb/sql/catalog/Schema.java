package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** A namespace. */
public record Schema(QualifiedName name, @Nullable String comment) implements Entry {
  /** The schema that a new database has. */
  public static final String PUBLIC = "public";

  /** Returns the name under which a schema is kept. */
  public static QualifiedName nameOf(String schema) {
    return new QualifiedName("", schema);
  }

  @Override
  public String noun() {
    return "schema";
  }
}
