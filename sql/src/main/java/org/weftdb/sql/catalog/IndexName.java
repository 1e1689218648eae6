package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** Keeps an index's name from other relations, and leads to the table that describes it. */
public record IndexName(QualifiedName name, String table, @Nullable String comment)
    implements Entry {
  @Override
  public String noun() {
    return "index";
  }
}
