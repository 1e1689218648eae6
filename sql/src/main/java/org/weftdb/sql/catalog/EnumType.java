package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;
import org.weftdb.sql.type.Labels;

/** An enum type. */
public record EnumType(Labels labels, @Nullable String comment) implements Entry {
  @Override
  public int id() {
    return labels.id();
  }

  @Override
  public QualifiedName name() {
    return new QualifiedName(labels.schema(), labels.name());
  }

  @Override
  public String noun() {
    return "type";
  }

  @Override
  public EnumType withName(QualifiedName name) {
    return new EnumType(new Labels(id(), name.schema(), name.name(), labels.ranks()), comment);
  }

  @Override
  public EnumType withComment(@Nullable String comment) {
    return new EnumType(labels, comment);
  }
}
