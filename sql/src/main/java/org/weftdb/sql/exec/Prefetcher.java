package org.weftdb.sql.exec;

import java.util.ArrayList;
import java.util.List;
import org.weftdb.cc.Cursor;
import org.weftdb.cc.Transaction;
import org.weftdb.sql.table.StoredIndex;

/**
 * Runs ahead of a long scan of a secondary index, and tells the store which rows are about to be
 * read. It only peeks, so a scan that stops early has read no more than it would have alone.
 */
final class Prefetcher {
  /** How many entries a scan passes before it is taken for a long one. */
  static final int AFTER_ENTRIES = 4;

  private static final int BATCH = 32;

  private final Scan.Target target;
  private final StoredIndex index;
  private final Cursor entries;
  private final List<byte[]> keys = new ArrayList<>(BATCH);

  /** How many entries it is ahead of the scan. */
  private int lead = -AFTER_ENTRIES;

  /** Makes one from a peeking cursor at the start of the scan's range. */
  Prefetcher(Scan.Target target, StoredIndex index, Cursor entries) {
    this.target = target;
    this.index = index;
    this.entries = entries;
  }

  /** Notes that the scan has come to another entry. */
  void advance(Transaction transaction) {
    if (--lead < 0) {
      refill(transaction);
    }
  }

  private void refill(Transaction transaction) {
    keys.clear();
    while (keys.size() < BATCH && entries.next()) {
      if (lead++ >= -1) {
        keys.add(index.primaryKey(entries.key(), entries.row()));
      }
    }
    transaction.prefetch(target.table().keyspace(), keys, target.columns());
  }
}
