package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Labels;

/** An enum type. Each column of the type holds a copy of its labels. */
public record EnumType(Labels labels, @Nullable String comment) implements Entry {
  @Override
  public QualifiedName name() {
    return new QualifiedName(labels.schema(), labels.name());
  }

  @Override
  public String noun() {
    return "type";
  }
}
