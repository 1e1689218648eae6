package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.bound.BoundQuery;
import org.weftdb.sql.bound.Op;

/** A view. Its columns' ids are their places from 1. */
public record View(
    int id, QualifiedName name, List<Column> columns, BoundQuery query, @Nullable String comment)
    implements Entry {

  @Override
  public String noun() {
    return "view";
  }

  @Override
  public View withName(QualifiedName name) {
    return new View(id, name, columns, query, comment);
  }

  public View withColumns(List<Column> columns) {
    return new View(id, name, List.copyOf(columns), query, comment);
  }

  @Override
  public View withComment(@Nullable String comment) {
    return new View(id, name, columns, query, comment);
  }

  /** Whether its query is a text of format 1 that could not be bound, and stands in each output. */
  public boolean isUnbound() {
    return !query.outputs().isEmpty() && query.outputs().get(0).value().is(Op.UNBOUND);
  }
}
