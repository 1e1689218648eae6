package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read-only table in {@code pg_catalog} whose rows are made when it is scanned. */
public interface VirtualTable {
  /** Returns its name, such as {@code weft_stats}. */
  String name();

  /** Returns its columns. */
  List<Column> columns();

  /** Returns its rows as they are now. Any thread may call this. */
  List<@Nullable Object[]> rows();
}
