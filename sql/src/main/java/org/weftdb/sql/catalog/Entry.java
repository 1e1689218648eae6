package org.weftdb.sql.catalog;

import org.jspecify.annotations.Nullable;

/** Something that the catalog keeps under a name. */
public sealed interface Entry
    permits Schema, Table, View, Sequence, IndexName, EnumType, Procedure {
  /** Returns the name. A schema's is its own name within the schema "". */
  QualifiedName name();

  /** Returns the word for this kind of entry, such as {@code table}. */
  String noun();

  /** Returns the text of {@code COMMENT ON}. */
  @Nullable String comment();
}
