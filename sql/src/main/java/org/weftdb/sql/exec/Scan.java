package org.weftdb.sql.exec;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.cc.Cursor;
import org.weftdb.sql.error.SqlError;
import org.weftdb.sql.error.SqlState;
import org.weftdb.sql.expr.Frame;
import org.weftdb.sql.expr.Junction;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredIndex;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.storage.key.Keys;

/**
 * Reads a table through one of its indexes.
 *
 * <p>One that locks looks at the newest version of each row, locks it if it passes the filter, and
 * only then reads it. So after waiting for another writer it goes on from what that one left. The
 * filter is applied again to what was really read.
 *
 * <p>One that skips locked rows reads only the rows that it takes. Reading those that other workers
 * are changing, or the gaps that producers insert into, would tie their transactions together.
 */
public final class Scan extends Operator {
  /**
   * A table's place in a statement.
   *
   * @param keySlot where the row's key is put, as a row of one value, or -1
   * @param columns the {@link Columns} to read
   */
  public record Target(StoredTable table, String alias, int slot, int keySlot, long columns) {
    /** Tests a version that the transaction may never see, so only the real read may fail. */
    boolean mayPass(Frame frame, @Nullable Object[] newest, Scalar condition) {
      frame.rows[slot] = newest;
      try {
        return condition.test(frame);
      } catch (SqlError e) {
        return true;
      }
    }

    void present(Frame frame, byte[] key, @Nullable Object[] row) {
      frame.rows[slot] = row;
      if (keySlot >= 0) {
        frame.rows[keySlot] = new Object[] {key};
      }
    }
  }

  private final Target target;
  private final KeyRange range;
  private final StoredIndex index;
  private final @Nullable Scalar filter;
  private final @Nullable RowLock lock;
  private final boolean scouts;
  private final boolean peeks;

  /**
   * Makes one.
   *
   * @param filters if it locks, conditions without subqueries or effects
   * @param scouts whether it gives the newest rows without reading them, for a {@link LockRows}
   */
  public Scan(
      Target target, KeyRange range, List<Scalar> filters, @Nullable RowLock lock, boolean scouts) {
    this.target = target;
    this.range = range;
    this.index = range.index();
    this.filter = filters.isEmpty() ? null : Junction.and(filters);
    this.lock = lock;
    this.scouts = scouts;
    this.peeks = scouts || (lock != null && lock.skips());
  }

  public Target target() {
    return target;
  }

  public KeyRange range() {
    return range;
  }

  @Override
  protected Rows start(Frame frame) {
    return new Walk(frame);
  }

  private final class Walk implements Rows, Cursor.Gate {
    private final Frame frame;
    private byte @Nullable [] @Nullable [] prefixes;
    private int prefixesTaken;
    private @Nullable Cursor cursor;
    private byte @Nullable [] locked;

    /** The prefix that the cursor is under, and how many entries it has passed there. */
    private byte[] prefix = Keys.FIRST;

    private int passed;
    private @Nullable Prefetcher prefetcher;

    Walk(Frame frame) {
      this.frame = frame;
    }

    @Override
    public boolean next() {
      while (true) {
        Cursor open = cursor;
        while (open != null && open.next()) {
          if (!index.isPrimary()) {
            prefetch();
          }
          boolean needsKey = target.keySlot >= 0 || lock != null || !index.isPrimary();
          if (peeks
              ? take(open.key(), open.row())
              : accept(needsKey ? open.key() : Keys.FIRST, open.row())) {
            return true;
          }
        }
        cursor = null;
        byte[] next = nextPrefix();
        if (next == null) {
          return false;
        }
        prefix = next;
        passed = 0;
        prefetcher = null;
        if (peeks || !range.isPoint()) {
          open = range.open(frame, prefix, entryColumns(), peeks);
          cursor = (open == null || lock == null || peeks) ? open : open.through(this);
        } else if (lookUp(prefix)) {
          return true;
        }
      }
    }

    private void prefetch() {
      if (prefetcher == null && passed++ == Prefetcher.AFTER_ENTRIES) {
        Cursor entries = range.open(frame, prefix, Columns.ALL, true);
        prefetcher = entries == null ? null : new Prefetcher(target, index, entries);
      }
      if (prefetcher != null) {
        prefetcher.advance(frame.transaction);
      }
    }

    private long entryColumns() {
      return index.isPrimary() ? target.columns : Columns.ALL;
    }

    private byte @Nullable [] nextPrefix() {
      if (!range.hasSet()) {
        return prefixesTaken++ == 0 ? range.prefix(frame) : null;
      }
      frame.tick();
      prefixes = prefixes == null ? range.prefixes(frame) : prefixes;
      return prefixesTaken < prefixes.length ? prefixes[prefixesTaken++] : null;
    }

    private boolean lookUp(byte[] key) {
      if (lock != null) {
        if (filter == null && index.isPrimary() && lock.waits()) {
          lock.take(frame.transaction, target.table, key);
          locked = key;
        } else {
          Object[] newest = frame.transaction.peek(index.keyspace(), key);
          if (newest != null) {
            admit(key, newest);
          }
        }
      }
      return read(key);
    }

    private boolean read(byte[] key) {
      Object[] entry = frame.transaction.get(index.keyspace(), key, entryColumns());
      return entry != null && accept(key, entry);
    }

    private boolean accept(byte[] entryKey, @Nullable Object[] entry) {
      byte[] key = index.primaryKey(entryKey, entry);
      Object[] row =
          index.isPrimary()
              ? entry
              : frame.transaction.get(target.table.keyspace(), key, target.columns);
      if (row == null) {
        throw SqlState.DATA_CORRUPTED.error(
            index.name() + " has an entry for a missing row: " + index.key(entryKey));
      }
      target.present(frame, key, row);
      return (filter == null || filter.test(frame))
          && (lock == null
              || Arrays.equals(key, locked)
              || lock.take(frame.transaction, target.table, key));
    }

    @Override
    public boolean admit(byte[] entryKey, @Nullable Object[] newest) {
      byte[] key = index.primaryKey(entryKey, newest);
      if (filter == null || glance(key, newest) != null) {
        requireNonNull(lock).take(frame.transaction, target.table, key);
        locked = key;
      }
      return true;
    }

    /** Takes a row that has only been peeked at, if it passes the filter and is free. */
    private boolean take(byte[] entryKey, @Nullable Object[] newest) {
      byte[] key = index.primaryKey(entryKey, newest);
      Object[] row = glance(key, newest);
      if (row == null) {
        return false;
      }
      if (scouts) {
        target.present(frame, key, row);
        return true;
      }
      if (!requireNonNull(lock).take(frame.transaction, target.table, key)) {
        return false;
      }
      locked = key;
      // Another worker may have finished with the row between the glance and the lock.
      Object[] entry = frame.transaction.peek(index.keyspace(), entryKey);
      return entry != null && glance(key, entry) != null && read(entryKey);
    }

    /** Returns the newest version of a row, unless it fails the filter. */
    private @Nullable Object @Nullable [] glance(byte[] key, @Nullable Object[] entry) {
      Object[] row =
          index.isPrimary() ? entry : frame.transaction.peek(target.table.keyspace(), key);
      return row != null && (filter == null || target.mayPass(frame, row, filter)) ? row : null;
    }
  }

  @Override
  public List<String> describe() {
    String table =
        target.table.name() + (target.alias.equals(target.table.name()) ? "" : " " + target.alias);
    List<String> lines = new ArrayList<>();
    boolean whole = index.isPrimary() && !range.isBounded() && !range.isBackward();
    lines.add(
        whole
            ? "Seq Scan on " + table
            : "Index Scan"
                + (range.isBackward() ? " Backward" : "")
                + " using "
                + index.definition().name()
                + " on "
                + table);
    if (range.isBounded()) {
      lines.add("Index Cond: " + range);
    }
    if (filter != null) {
      lines.add("Filter: " + filter);
    }
    return lines;
  }

  @Override
  public List<Scalar> scalars() {
    List<Scalar> all = range.scalars();
    if (filter != null) {
      all.add(filter);
    }
    return all;
  }
}
