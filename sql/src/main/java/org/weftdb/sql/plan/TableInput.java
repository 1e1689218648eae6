package org.weftdb.sql.plan;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weftdb.cc.Columns;
import org.weftdb.sql.exec.RowLock;
import org.weftdb.sql.exec.Scan;
import org.weftdb.sql.expr.ColumnRef;
import org.weftdb.sql.expr.Scalar;
import org.weftdb.sql.table.StoredTable;
import org.weftdb.sql.type.Type;

/** A stored table in a statement. The binder and the planner fill in how it is used. */
public final class TableInput implements Input {
  /** When a table's rows are locked. */
  public enum Locking {
    /** By the scan, before it reads each. */
    EARLY,
    /** By whoever consumes the rows. */
    LATE,
    /** By the consumer, who must also read them, since the scan only scouts. */
    SCOUTED
  }

  final StoredTable table;
  final int slot;
  private final String alias;
  private int keySlot = -1;
  private long columns = Columns.EXISTENCE;
  @Nullable RowLock lock;
  Locking locking = Locking.LATE;

  public TableInput(StoredTable table, String alias, int slot) {
    this.table = table;
    this.alias = alias;
    this.slot = slot;
  }

  public StoredTable table() {
    return table;
  }

  public int slot() {
    return slot;
  }

  /** Has each row's key put in a slot. */
  public void keepKeyIn(int slot) {
    keySlot = slot;
  }

  /** Returns the key of the current row, if it is kept. */
  public Scalar key() {
    return new ColumnRef(Type.BYTEA, keySlot, 0, "key");
  }

  /** Has some {@link Columns} read. */
  public void read(long more) {
    columns |= more;
  }

  public void setLock(RowLock lock) {
    this.lock = lock;
  }

  public @Nullable RowLock lock() {
    return lock;
  }

  /** Returns what the planner chose. */
  public Locking locking() {
    return locking;
  }

  /** Returns this as the operators know it. */
  public Scan.Target target() {
    return new Scan.Target(table, alias, slot, keySlot, columns);
  }

  @Override
  public void addSlots(BitSet into) {
    into.set(slot);
    if (keySlot >= 0) {
      into.set(keySlot);
    }
  }

  @Override
  public void addColumns(List<ColumnRef> into) {}

  @Override
  public void addTables(List<TableInput> into) {
    into.add(this);
  }
}
