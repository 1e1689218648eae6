package org.weftdb.cc.mvcc;

import org.jspecify.annotations.Nullable;
import org.weftdb.storage.key.Keys;

/**
 * The ranges that one transaction has read in one keyspace. Past a limit they give way to one range
 * that holds all that they can grow to, which may cost a conflict but never misses one.
 */
public final class RangeReads extends AccessList.Entry<RangeReads> {

  /** A range has three keys besides: its bounds, and where it has got to. */
  private static final int RANGE_BYTES = 100;

  public final StoredKeyspace keyspace;
  volatile @Nullable ScannedRange latestRange;
  private int count;
  private long sizeBytes;

  /** The columns that count as read for every key of the keyspace. */
  private long everywhere;

  RangeReads(TransactionState txn, StoredKeyspace keyspace) {
    super(txn);
    this.keyspace = keyspace;
  }

  /** Adds a range. Once there are {@code most}, the earlier ones are merged. */
  public void add(ScannedRange range, int most) {
    ScannedRange head = latestRange;
    if (head != null && ++count >= most) {
      head = hull(head);
      count = 1;
      txn.rangeBytes -= sizeBytes;
      sizeBytes = 0;
    }
    long bytes = RANGE_BYTES + 3L * range.from.length;
    sizeBytes += bytes;
    txn.rangeBytes += bytes;
    range.earlier = head;
    latestRange = range;
  }

  /** Counts {@code columns} of every key as read. */
  public void coverAll(long columns, int mostRanges) {
    if ((columns & ~everywhere) != 0) {
      everywhere |= columns;
      ScannedRange all =
          new ScannedRange(Keys.FIRST, null, false, everywhere, txn.client.statement);
      all.moveTo(null);
      add(all, mostRanges);
    }
  }

  /** Returns the ones among {@code columns} of {@code key} that have been read. */
  public long columnsRead(byte[] key, long columns) {
    long found = 0;
    for (ScannedRange range = latestRange; range != null; range = range.earlier) {
      if ((range.columns & columns & ~found) != 0 && range.covers(key)) {
        found |= range.columns & columns;
      }
    }
    return found;
  }

  /** Returns a statement that read one of {@code columns} of {@code key}. */
  public String statementThatRead(byte[] key, long columns) {
    for (ScannedRange range = latestRange; range != null; range = range.earlier) {
      if ((range.columns & columns) != 0 && range.covers(key)) {
        return range.statement;
      }
    }
    return "";
  }

  private static ScannedRange hull(ScannedRange head) {
    byte[] from = head.from;
    byte[] to = head.to;
    long columns = 0;
    for (ScannedRange range = head; range != null; range = range.earlier) {
      from = Keys.compare(range.from, from) < 0 ? range.from : from;
      to = to != null && Keys.isBelow(to, range.to) ? range.to : to;
      columns |= range.columns;
    }
    ScannedRange hull = new ScannedRange(from, to, false, columns, head.statement);
    hull.moveTo(null);
    return hull;
  }
}
