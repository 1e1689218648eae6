package org.weftdb.sql.catalog;

/** Something that the catalog keeps under a name. */
public sealed interface Entry permits Schema, Table, View, Sequence, IndexName, EnumType {
  /** Returns the name. A schema's is its own name within the schema "". */
  QualifiedName name();

  /** Returns the word for this kind of entry, such as {@code table}. */
  String noun();
}
