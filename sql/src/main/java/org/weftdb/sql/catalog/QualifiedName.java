package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** The name of an object in a schema. */
public record QualifiedName(String schema, String name) {
  /** Returns another name in the same schema. */
  public QualifiedName sibling(String other) {
    return new QualifiedName(schema, other);
  }

  // Written out because a record's generated methods cost a cold JVM tens of milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QualifiedName that
        && name.equals(that.name)
        && schema.equals(that.schema);
  }

  @Override
  public int hashCode() {
    return 31 * schema.hashCode() + name.hashCode();
  }

  @Override
  public String toString() {
    return schema + "." + name;
  }
}
