package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** Keeps an index's name from other relations, and leads to the id of the table that has it. */
public record IndexName(int id, QualifiedName name, int table, @Nullable String comment)
    implements Entry {
  @Override
  public String noun() {
    return "index";
  }

  @Override
  public IndexName withName(QualifiedName name) {
    return new IndexName(id, name, table, comment);
  }

  @Override
  public IndexName withComment(@Nullable String comment) {
    return new IndexName(id, name, table, comment);
  }
}
