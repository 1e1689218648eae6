package org.weftdb.sql.parse.ast;

import org.jspecify.annotations.Nullable;

/** The name of a table, function, type or other member of a schema. */
public record Name(@Nullable String schema, String name) {
  /** Returns a name without a schema. */
  public static Name of(String name) {
    return new Name(null, name);
  }

  @Override
  public String toString() {
    return schema == null ? name : schema + "." + name;
  }
}
