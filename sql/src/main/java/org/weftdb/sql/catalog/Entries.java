package org.weftdb.sql.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.sql.error.SqlState;

/** Finds entries by id, and says how names are written. */
public interface Entries {
  /** Returns the entry of an id, or null. */
  @Nullable Entry find(int id);

  /** Returns the entry under a key, or null. */
  @Nullable Entry find(CatalogKey key);

  /** Returns the entry of an id that another entry holds. */
  default Entry entry(int id) {
    Entry entry = find(id);
    if (entry == null) {
      throw SqlState.DATA_CORRUPTED.error("the catalog names object " + id + ", which is gone");
    }
    return entry;
  }

  /** Returns the table of an id that another entry holds. */
  default Table table(int id) {
    return (Table) entry(id);
  }

  /** Whether a sequence is that of an identity column. */
  default boolean isIdentity(Sequence sequence) {
    ObjectAddress owner = sequence.owner();
    Column column = owner == null ? null : table(owner.entry()).column(owner.number());
    return column != null && column.isIdentity() && column.sequence() == sequence.id();
  }

  /** Whether an entry is what its bare name finds on a search path. */
  default boolean isVisible(Entry entry, List<String> path) {
    CatalogKey.Space space = CatalogKey.of(entry).space();
    for (String schema : path) {
      Entry found = find(new CatalogKey(space, new QualifiedName(schema, entry.name().name())));
      if (found != null) {
        return found.id() == entry.id();
      }
    }
    return false;
  }
}
