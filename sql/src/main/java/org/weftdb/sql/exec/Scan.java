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
import org.weftdb.sql.expr.Budget;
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
  }

  public Target target() {
    return target;
  }

  public KeyRange range() {
    return range;
  }

  @Override
  protected Rows start(Frame frame) {
    Walk walk = new Walk(frame);
    return scouts ? walk.scout() : walk;
  }

  private final class Walk implements Rows, Cursor.Gate {
    private final Frame frame;
    private byte @Nullable [] @Nullable [] prefixes;
    private int prefixesTaken;
    private @Nullable Cursor cursor;
    private byte @Nullable [] locked;

    Walk(Frame frame) {
      this.frame = frame;
    }

    @Override
    public boolean next() {
      while (true) {
        Cursor open = cursor;
        while (open != null && open.next()) {
          boolean needsKey = target.keySlot >= 0 || lock != null || !index.isPrimary();
          if (accept(needsKey ? open.key() : Keys.FIRST, open.row())) {
            return true;
          }
        }
        cursor = null;
        byte[] prefix = nextPrefix();
        if (prefix == null) {
          return false;
        }
        if (!range.isPoint()) {
          open = range.open(frame, prefix, entryColumns());
          cursor = open == null || lock == null ? open : open.through(this);
        } else if (lookUp(prefix)) {
          return true;
        }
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
          if (newest != null && !admit(key, newest)) {
            return false;
          }
        }
      }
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
      if (filter != null && !filter.test(frame)) {
        return false;
      }
      // A row that did not pass the gate has changed or gone since the version that was read.
      return lock == null
          || Arrays.equals(key, locked)
          || (!lock.skips() && lock.take(frame.transaction, target.table, key));
    }

    @Override
    public boolean admit(byte[] entryKey, @Nullable Object[] newest) {
      RowLock wanted = requireNonNull(lock);
      byte[] key = index.primaryKey(entryKey, newest);
      if (filter != null && glance(key, newest) == null) {
        // Reading a row that another worker is changing would tie the two together.
        return !wanted.skips();
      }
      boolean taken = wanted.take(frame.transaction, target.table, key);
      if (taken && wanted.skips()) {
        // Another worker may have finished with the row between the glance and the lock.
        Object[] entry = frame.transaction.peek(index.keyspace(), entryKey);
        taken = entry != null && glance(key, entry) != null;
      }
      locked = taken ? key : null;
      return taken;
    }

    /** Returns the newest version of a row, unless it fails the filter. */
    private @Nullable Object @Nullable [] glance(byte[] key, @Nullable Object[] entry) {
      Object[] row =
          index.isPrimary() ? entry : frame.transaction.peek(target.table.keyspace(), key);
      return row != null && (filter == null || target.mayPass(frame, row, filter)) ? row : null;
    }

    Rows scout() {
      List<byte[]> keys = new ArrayList<>();
      List<@Nullable Object[]> rows = new ArrayList<>();
      Budget budget = new Budget("SKIP LOCKED without an index for its order");
      Cursor.Gate collector =
          (entryKey, newest) -> {
            byte[] key = index.primaryKey(entryKey, newest);
            Object[] row = glance(key, newest);
            if (row != null && (keys.isEmpty() || !Arrays.equals(key, keys.get(keys.size() - 1)))) {
              budget.hold(row);
              keys.add(key);
              rows.add(row);
            }
            return false;
          };
      for (byte[] prefix = nextPrefix(); prefix != null; prefix = nextPrefix()) {
        Cursor open = range.open(frame, prefix, Columns.EXISTENCE);
        open = open == null ? null : open.through(collector);
        while (open != null && open.next()) {
          frame.tick();
        }
      }
      return new Rows() {
        private int next;

        @Override
        public boolean next() {
          if (next == keys.size()) {
            return false;
          }
          target.present(frame, keys.get(next), rows.get(next));
          next++;
          return true;
        }
      };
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
