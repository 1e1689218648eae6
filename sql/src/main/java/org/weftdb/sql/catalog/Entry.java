package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that the catalog keeps under a name. */
public sealed interface Entry
    permits Schema, Table, View, Sequence, IndexName, EnumType, Procedure, SqlFunction {
  /** Returns the number that it keeps whatever it is called. */
  int id();

  /** Returns the name. A schema's is its own name within the schema "". */
  QualifiedName name();

  /** Returns the word for this kind of entry, such as {@code table}. */
  String noun();

  /** Returns the columns of a table, view or sequence; any other entry has none. */
  default List<Column> columns() {
    return List.of();
  }

  /** Returns the text of {@code COMMENT ON}. */
  @Nullable String comment();

  /** Returns this under another name. */
  Entry withName(QualifiedName name);

  /** Returns this with another comment. */
  Entry withComment(@Nullable String comment);
}
