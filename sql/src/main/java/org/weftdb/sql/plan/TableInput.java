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

/** A stored table in a statement. The planner fills in how it is used. */
final class TableInput implements JoinInput {
  /** When a table's rows are locked. */
  enum Locking {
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

  TableInput(StoredTable table, String alias, int slot) {
    this.table = table;
    this.alias = alias;
    this.slot = slot;
  }

  /** Has each row's key put in a slot. */
  void keepKeyIn(int slot) {
    keySlot = slot;
  }

  /** Returns the key of the current row, if it is kept. */
  Scalar key() {
    return new ColumnRef(Type.BYTEA, keySlot, 0, "key");
  }

  /** Has some {@link Columns} read. */
  void read(long more) {
    columns |= more;
  }

  /** Returns this as the operators know it. */
  Scan.Target target() {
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
