package org.weftdb.storage.table;

import org.weftdb.storage.backing.HeapBackingStore;
import org.weftdb.storage.backing.RowLocation;
import org.weftdb.storage.index.IndexPosition;
import org.weftdb.storage.key.Keys;

/** Looks behind {@link OrderedTable}, for tests that need to know where its rows are. */
public final class TableProbe {
  private TableProbe() {}

  /** Returns how many rows are in Chronicle Map alone. */
  public static int rowsOffHeap(OrderedTable<?> table) {
    int rows = 0;
    IndexPosition<Object> position = ((CachedTable<?>) table).index.position();
    for (boolean on = position.seekFrom(Keys.FIRST); on; on = position.next()) {
      rows += position.value() instanceof RowLocation at && !HeapBackingStore.owns(at) ? 1 : 0;
    }
    return rows;
  }
}
