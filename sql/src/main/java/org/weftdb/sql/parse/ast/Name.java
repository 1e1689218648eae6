package org.weftdb.sql.parse.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of a table, function, type or other member of a schema. */
public record Name(@Nullable String schema, String name) {
  /** Returns a name without a schema. */
  public static Name of(String name) {
    return new Name(null, name);
  }

  /** Returns the schemas in which to look for it: its own, or else those of a search path. */
  public List<String> schemas(List<String> path) {
    return schema == null ? path : List.of(schema);
  }

  @Override
  public String toString() {
    return schema == null ? name : schema + "." + name;
  }
}
